package org.openguide.mapping;

import java.util.List;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Solids;
import org.openguide.mapping.objects.SavedObject;

/**
 * What was physically seen of a home, without any score or any one search's layers. Immutable, so
 * any number of maps can start from one.
 *
 * @param floor on the same grid as the solids
 * @param places patches of floor (at height 0) and of raised surface
 * @param nextObjectId above every id ever given, so that none is used twice
 */
public record SavedMap(
    FloorPlan floor,
    Solids solids,
    List<Point3> places,
    List<SavedObject> objects,
    int nextObjectId) {}
