/** Which topics a kind of robot uses, read from YAML. */
@NullMarked
package org.openguide.gateway.profile;

import org.jspecify.annotations.NullMarked;
