/** Route following and the safety stage: plain Java, stepped by the caller's clock. */
@NullMarked
package org.openguide.gateway.drive;

import org.jspecify.annotations.NullMarked;
