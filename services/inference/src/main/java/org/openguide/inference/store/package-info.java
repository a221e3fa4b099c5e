/** Downloads models by name, checks them and keeps them in a cache. */
@NullMarked
package org.openguide.inference.store;

import org.jspecify.annotations.NullMarked;
