/** Lifts detections into 3D, merges them into instances and judges what each really is. */
@NullMarked
package org.openguide.mapping.objects;

import org.jspecify.annotations.NullMarked;
