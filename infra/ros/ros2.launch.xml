<!-- The robot's laptop on ROS 2: base, camera and bridge. Not yet run on hardware. See docs/robot.md. -->
<launch>
  <arg name="camera_model" default="zed2" description="zed, zedm, zed2, zed2i or zedx"/>
  <arg name="camera_height" default="0.88" description="metres above the floor"/>
  <arg name="camera_tilt" default="0.26" description="radians below level"/>
  <arg name="camera_forward" default="0" description="metres ahead of the base's centre"/>
  <arg name="listen" default="127.0.0.1" description="the bridge's address; it has no password"/>

  <let name="zed_settings" value="$(dirname)/zed-ros2.yaml"/>

  <include file="$(find-pkg-share kobuki_node)/launch/kobuki_node-launch.py"/>

  <!-- The base owns odom, and a SLAM node owns map. -->
  <include file="$(find-pkg-share zed_wrapper)/launch/zed_camera.launch.py">
    <arg name="camera_model" value="$(var camera_model)"/>
    <arg name="camera_name" value="zed"/>
    <arg name="publish_tf" value="false"/>
    <arg name="publish_map_tf" value="false"/>
    <arg name="ros_params_override_path" value="$(var zed_settings)"/>
  </include>

  <node pkg="tf2_ros" exec="static_transform_publisher" name="camera_mount"
      args="--x $(var camera_forward) --z $(var camera_height) --pitch $(var camera_tilt) --frame-id base_footprint --child-frame-id zed_camera_link"/>

  <include file="$(find-pkg-share rosbridge_server)/launch/rosbridge_websocket_launch.xml">
    <arg name="address" value="$(var listen)"/>
  </include>
</launch>
