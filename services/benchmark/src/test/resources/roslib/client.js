// Reads and drives the virtual robot with a client that shares no code with OpenGuide.
import { Ros, Topic } from "roslib";

const [url, velocityTopic] = process.argv.slice(2);
const ros = new Ros({ url });
const depthTopic = "/zed2/zed_node/depth/depth_registered";

function first(name, messageType, options = {}, accept = () => true) {
  const topic = new Topic({ ros, name, messageType, ...options });
  return new Promise((resolve) =>
    topic.subscribe((message) => {
      if (accept(message)) {
        topic.unsubscribe();
        resolve(message);
      }
    }),
  );
}

const json = await first(depthTopic, "sensor_msgs/Image");
const png = await first(`${depthTopic}/compressedDepth`, "sensor_msgs/CompressedImage", { compression: "cbor" });
const info = await first("/zed2/zed_node/depth/camera_info", "sensor_msgs/CameraInfo");
const wheels = new Topic({ ros, name: velocityTopic, messageType: "geometry_msgs/Twist" });
setInterval(() => wheels.publish({ linear: { x: 0.2 } }), 100);
const odometry = await first("/odom", "nav_msgs/Odometry", {}, (each) => each.twist.twist.linear.x > 0.19);

console.log(
  JSON.stringify({
    depthBytes: Buffer.from(json.data, "base64").length,
    signature: Buffer.from(png.data.slice(13, 16)).toString(),
    matrix: Object.keys(info).find((key) => key.toLowerCase() === "k"),
    stamp: Object.keys(odometry.header.stamp).join(),
  }),
);
process.exit(0);
