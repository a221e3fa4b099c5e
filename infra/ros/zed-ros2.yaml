# Half-size pictures fit through the bridge; the wrapper's default is the sensor's full size.
/**:
  ros__parameters:
    general:
      pub_resolution: CUSTOM
      pub_downscale_factor: 2.0
      pub_frame_rate: 10.0
    depth:
      # The default lies below what the optics can measure.
      min_depth: 0.3
