/** The phone's hardware and services, behind the interfaces that the logic uses. */
@NullMarked
package org.openguide.app.device;

import org.jspecify.annotations.NullMarked;
