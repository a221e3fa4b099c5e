# A TurtleBot 2 (Kobuki) with any ZED. Of several topics, the first that speaks is used.
version: 1
depth: "/{zed,zed2,zed2i,zedm,zedx}/zed_node/depth/depth_registered"
cameraInfo: "/{zed,zed2,zed2i,zedm,zedx}/zed_node/depth/camera_info"
colour: "/{zed,zed2,zed2i,zedm,zedx}/zed_node/rgb/image_rect_color/compressed"
odometry: /odom
hold: /openguide/hold

ros1:
  velocity: /cmd_vel_mux/input/navi
  kobuki: /mobile_base/

ros2:
  velocity: /commands/velocity
  kobuki: /
  # The wrapper renamed its topics in release 5.1.
  cameraInfo: "/{zed,zed2,zed2i,zedm,zedx}/zed_node/depth/{camera_info,depth_registered/camera_info}"
  colour: "/{zed,zed2,zed2i,zedm,zedx}/zed_node/rgb/{image_rect_color,color/rect/image}/compressed"
