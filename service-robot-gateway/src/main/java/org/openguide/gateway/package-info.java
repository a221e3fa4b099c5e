/** The robot gateway: rosbridge, route following and the safety stage. */
@NullMarked
package org.openguide.gateway;

import org.jspecify.annotations.NullMarked;
