<!-- The robot's laptop on ROS 1: base, camera and bridge. Not yet run on hardware. See docs/robot.md. -->
<launch>
  <arg name="camera_model" default="zed2" doc="zed, zedm, zed2 or zed2i"/>
  <arg name="camera_height" default="0.88" doc="metres above the floor"/>
  <arg name="camera_tilt" default="0.26" doc="radians below level"/>
  <arg name="camera_forward" default="0" doc="metres ahead of the base's centre"/>

  <!-- Leave Kobuki's safety controller out: it reverses, towards the person. -->
  <include file="$(find turtlebot_bringup)/launch/minimal.launch"/>

  <include file="$(find zed_wrapper)/launch/$(arg camera_model).launch">
    <arg name="camera_name" value="zed"/>
    <arg name="base_frame" value="base_footprint"/>
    <arg name="cam_pos_x" value="$(arg camera_forward)"/>
    <arg name="cam_pos_z" value="$(arg camera_height)"/>
    <arg name="cam_pitch" value="$(arg camera_tilt)"/>
  </include>
  <!-- The base owns odom, and a SLAM node owns map. These come last, so they win. -->
  <param name="/zed/zed_node/pos_tracking/publish_tf" value="false"/>
  <param name="/zed/zed_node/pos_tracking/publish_map_tf" value="false"/>

  <!-- No password, and open on every interface: let only the server reach port 9090. -->
  <include file="$(find rosbridge_server)/launch/rosbridge_websocket.launch"/>
</launch>
