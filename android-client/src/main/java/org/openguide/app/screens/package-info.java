/** The activities and their views. They show state and pass on presses, and decide nothing. */
@NullMarked
package org.openguide.app.screens;

import org.jspecify.annotations.NullMarked;
