/** The front door: conversation, searches, events and the page. */
@NullMarked
package org.openguide.api;

import org.jspecify.annotations.NullMarked;
