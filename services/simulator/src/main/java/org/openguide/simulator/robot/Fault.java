package org.openguide.simulator.robot;

/** What can go wrong with a real robot, and can be switched on in the virtual one. */
public enum Fault {
  /** Depth subscriptions deliver nothing, with no error. */
  SILENT_DEPTH,
  /** Only subscriptions in CBOR deliver nothing. */
  SILENT_CBOR,
  SILENT_ODOMETRY,
  /** The link carries less than half of what the camera makes, and buffers the rest. */
  SLOW_LINK,
  /** The bridge loses advertisements, so commands go nowhere until it is told again. */
  LOST_ADVERTISEMENT,
  /** Whole depth frames of zeros. */
  BLANK_DEPTH,
  /** The same picture again and again, with fresh stamps. */
  FROZEN_FRAMES,
  /** camera_info has stamp zero and describes twice the published size. */
  ODD_CAMERA_INFO,
  /** The camera looks 6° further down than TF says. */
  KNOCKED_CAMERA,
  /** The SLAM node's frame shifts by half a metre. */
  MAP_JUMP,
  BUMPER_HELD,
  WHEEL_DROP,
  BUTTON,
  FLAT_BATTERY,
  WHEELS_JAMMED
}
