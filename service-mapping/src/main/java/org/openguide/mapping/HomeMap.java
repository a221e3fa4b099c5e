package org.openguide.mapping;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.SceneCues;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Frontier;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.map.ViewField;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.Query;
import org.openguide.contracts.memory.Recall;
import org.openguide.contracts.memory.Recollection;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.contracts.robot.Step;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.depth.ViewCone;
import org.openguide.mapping.depth.VisitedViews;
import org.openguide.mapping.grid.FrontierMap;
import org.openguide.mapping.grid.Grids;
import org.openguide.mapping.grid.ObstacleMap;
import org.openguide.mapping.grid.SceneScore;
import org.openguide.mapping.grid.ValueMap;
import org.openguide.mapping.memory.Queries;
import org.openguide.mapping.memory.SceneMemory;
import org.openguide.mapping.objects.BumpMap;
import org.openguide.mapping.objects.ObjectMap;
import org.openguide.mapping.places.GlimpseMap;
import org.openguide.mapping.places.PlaceMap;
import org.openguide.mapping.rooms.RoomCues;
import org.openguide.mapping.rooms.RoomFinder;

/**
 * All the maps of one home. Depth and detections arrive apart, so that obstacles never wait for a
 * neural model; detections join at the pose of their own frame. Safe to call from several threads.
 */
public final class HomeMap {
  /** Bounds the grid's memory when a pose is wildly wrong. */
  private static final double MAX_ACROSS_METRES = 150;

  private static final int LOOKS_BETWEEN_ROOM_UPDATES = 6;
  private static final Duration FOLLOWS_ON = Duration.ofMinutes(15);
  private static final Duration SHAPES_LAST = Duration.ofHours(1);

  private final Commonsense commonsense;
  private final ObstacleMap obstacles = new ObstacleMap();
  private final FrontierMap frontiers = new FrontierMap();
  private final PlaceMap places = new PlaceMap();
  private final VisitedViews viewpoints = new VisitedViews();
  private final RoomCues roomCues = new RoomCues();
  private final BumpMap bumps = new BumpMap();
  private final ObjectMap objects;
  private final GlimpseMap glimpses;
  private final SceneMemory memory;
  private final @Nullable InstantSource clock;
  private List<Target> targets = List.of();
  private ValueMap values = new ValueMap(0);
  private @Nullable Frame newest;
  private @Nullable Pose2 lastLook;
  private RoomFinder.@Nullable Split split;
  private @Nullable Instant shapesSince;
  private Instant lastLookAt = Instant.EPOCH;
  private int looks;
  private int looksAtRoomUpdate;

  /** Starts an empty map, whose memory tells the time by the frames' stamps. */
  public HomeMap(Commonsense commonsense) {
    this(commonsense, null, SceneGraph.EMPTY, null);
  }

  /** Starts from a saved map. It has no view until its first frame, and tracks no target. */
  public HomeMap(Commonsense commonsense, SavedMap saved) {
    this(commonsense, saved, SceneGraph.EMPTY, null);
  }

  /**
   * Starts a map with a memory.
   *
   * @param graph taken at the same moment as the saved map, whose objects it names
   * @param clock dates what is seen and told; without one the frames' stamps do
   */
  public HomeMap(
      Commonsense commonsense,
      @Nullable SavedMap saved,
      SceneGraph graph,
      @Nullable InstantSource clock) {
    this.commonsense = commonsense;
    this.clock = clock;
    objects = new ObjectMap(commonsense);
    glimpses = new GlimpseMap(commonsense);
    if (saved != null) {
      obstacles.restore(saved.floor(), saved.solids());
      places.restore(saved.places());
      objects.restore(saved.objects(), saved.nextObjectId());
    }
    memory = new SceneMemory(commonsense, objects, graph);
  }

  /** Returns what is remembered. To get it and {@link #save} at one moment, lock this map. */
  public synchronized SceneGraph graph() {
    return memory.graph(rooms());
  }

  /** Answers from memory, the likeliest first. */
  public List<Recollection> ask(Query query) {
    return Queries.answer(query, graph(), commonsense, now());
  }

  /**
   * Takes a person's word.
   *
   * @throws BadInputException if it is about a thing that is not known, or gives an unfit name
   */
  public synchronized void correct(Correction correction) {
    memory.correct(correction, rooms(), now());
  }

  public synchronized Optional<KnownRoom> roomAt(Point2 point) {
    return memory.roomAt(point, rooms());
  }

  /** Returns what is worth keeping, or nothing while the map is empty. */
  public synchronized Optional<SavedMap> save() {
    return obstacles
        .seenPart()
        .map(
            part ->
                new SavedMap(
                    obstacles.copyFloor(part),
                    obstacles.copySolids(part),
                    places.save(),
                    objects.save(),
                    objects.nextId()));
  }

  /** Drops what one view showed and no other bore out. Call it between searches. */
  public synchronized void dropGhosts() {
    memory.dropGhosts();
  }

  /** Starts fresh layers for these targets, in this order. Obstacles and objects are kept. */
  public synchronized void track(List<Target> tracked) {
    targets = List.copyOf(tracked);
    values = new ValueMap(targets.size());
    trackShapes();
    objects.track(targets);
    obstacles.forgetHindrances();
    viewpoints.clear();
    lastLook = null;
    memory.beginSearch(
        targets,
        places.places(),
        obstacles.seenPart().map(obstacles::copySolids).orElse(null),
        now());
  }

  /** A search that follows on from another starts from the shapes that it saw in passing. */
  private void trackShapes() {
    if (shapesSince != null
        && !targets.isEmpty()
        && Duration.between(lastLookAt, now()).abs().compareTo(FOLLOWS_ON) < 0
        && Duration.between(shapesSince, now()).abs().compareTo(SHAPES_LAST) < 0) {
      places.track(targets, bumps.retrack(targets));
    } else {
      places.track(targets);
      bumps.track(targets);
      shapesSince = obstacles.seenPart().isEmpty() || targets.isEmpty() ? null : now();
    }
    if (shapesSince != null) {
      bumps.noteEveryShape();
    }
    memory.shapesKeptSince(shapesSince);
  }

  /**
   * Adds a frame's depth, and its detections if it has any.
   *
   * @throws BadInputException if its pose is not finite, or too far from the others
   */
  public void add(Frame frame) {
    add(new DepthCloud(frame));
  }

  /** Adds a frame whose points the caller needs too. */
  public void add(DepthCloud cloud) {
    Frame frame = cloud.frame();
    checkPose(frame);
    ViewCone cone = new ViewCone(cloud);
    synchronized (this) {
      newest = frame;
      Extent changed = obstacles.add(cloud, cone);
      frontiers.update(obstacles.floor(), changed);
      if (frame.detections() != null) {
        addLook(cloud, cone, frame.detections());
      }
    }
  }

  /** Adds the detections of a frame whose depth was added earlier. */
  public void addDetections(Frame frame, List<Detection> detections) {
    checkPose(frame);
    DepthCloud cloud = new DepthCloud(frame);
    ViewCone cone = new ViewCone(cloud);
    synchronized (this) {
      addLook(cloud, cone, detections);
    }
  }

  public synchronized void bumped(Pose2 pose) {
    obstacles.bumped(pose);
  }

  /** Marks an obstacle just ahead, until the next search: it may be someone in a doorway. */
  public synchronized void hindered(Pose2 pose) {
    obstacles.hindered(pose);
  }

  public synchronized List<Frontier> frontiers() {
    return frontiers.frontiers(obstacles.floor());
  }

  /** Returns a copy of the map, or nothing before the first frame. */
  public synchronized Optional<MapView> view() {
    if (newest == null) {
      return Optional.empty();
    }
    Grid part = Grids.covering(obstacles.bounds(), ObstacleMap.CELL_METRES);
    FloorPlan floor = obstacles.copyFloor(part);
    RoomFinder.Split rooms = Objects.requireNonNull(split());
    List<Place> patches = places.places();
    Recall recall = memory.recall(rooms.settled(), patches, now());
    return Optional.of(
        new MapView(
            newest.robot(),
            ViewField.of(newest),
            looks,
            floor,
            obstacles.copySolids(part),
            frontiers(),
            values.copy(part),
            objects.objects(),
            patches,
            glimpses.glimpses(),
            recall.knowsHome() ? rooms.settled() : rooms.asSeen(),
            recall));
  }

  /** Returns null while the map is empty. */
  private @Nullable Rooms rooms() {
    RoomFinder.Split rooms = split();
    return rooms == null ? null : rooms.settled();
  }

  private RoomFinder.@Nullable Split split() {
    if (split == null || looks - looksAtRoomUpdate >= LOOKS_BETWEEN_ROOM_UPDATES) {
      split =
          obstacles
              .seenPart()
              .map(
                  part ->
                      RoomFinder.find(obstacles.copyFloor(part), objects.objects(), commonsense))
              .map(
                  found ->
                      new RoomFinder.Split(
                          roomCues.refine(found.asSeen()), roomCues.refine(found.settled())))
              .orElse(null);
      looksAtRoomUpdate = looks;
    }
    return split;
  }

  private synchronized Instant now() {
    return clock != null
        ? clock.instant()
        : Instant.ofEpochSecond(0, newest == null ? 0 : newest.stampNanos());
  }

  private synchronized void checkPose(Frame frame) {
    Pose2 pose = frame.robot();
    Point2 camera = frame.cameraToWorld().translation().onFloor();
    if (!frame.cameraToWorld().isFinite()
        || !Double.isFinite(pose.x() + pose.y() + pose.yawRadians())) {
      throw new BadInputException("the frame's pose is not finite");
    }
    if (camera.distanceTo(pose.position()) > 2 || camera.distanceTo(new Point2(0, 0)) > 10_000) {
      throw new BadInputException(
          "the frame's camera is far from its robot, or over 10 km from the origin");
    }
    if (newest != null) {
      Extent grown =
          obstacles.bounds().union(new Extent(pose.x(), pose.y(), 0, pose.x(), pose.y(), 0));
      if (Math.max(grown.maxX() - grown.minX(), grown.maxY() - grown.minY()) > MAX_ACROSS_METRES) {
        throw new BadInputException("the frame's pose would make the map over 150 m across");
      }
    }
  }

  private void addLook(DepthCloud cloud, ViewCone cone, List<Detection> detections) {
    Pose2 pose = cloud.frame().robot();
    boolean newViewpoint = viewpoints.add(pose);
    lastLookAt = now();
    objects.add(cloud, detections, newViewpoint);
    if (newViewpoint) {
      glimpses.add(cloud.frame(), detections, obstacles.floor());
      places.add(cloud, bumps.add(cloud, detections));
    }
    memory.look(cloud, newViewpoint ? places.places() : null, now());
    // The papers count updates in steps, which must not depend on the camera's frame rate.
    if (lastLook == null
        || lastLook.position().distanceTo(pose.position()) > 0.8 * Step.FORWARD_METRES
        || Angles.between(lastLook.yawRadians(), pose.yawRadians()) > 0.8 * Step.TURN_RADIANS) {
      lastLook = pose;
      looks++;
      SceneCues cues = cloud.frame().cues();
      if (cues != null) {
        roomCues.add(pose, cues.roomOdds());
      }
      double[] scores =
          targets.stream()
              .mapToDouble(target -> SceneScore.of(cues, detections, target.profile(), commonsense))
              .toArray();
      values.add(
          obstacles.floor().grid(),
          cone,
          cloud.frame().intrinsics().horizontalFieldRadians(),
          scores);
    }
  }
}
