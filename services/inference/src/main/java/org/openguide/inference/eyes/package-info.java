/** Joins the models into the product's whole perception. */
@NullMarked
package org.openguide.inference.eyes;

import org.jspecify.annotations.NullMarked;
