package org.openguide.inference.detection;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** COCO's classes by their ids. Ids that were never trained on are blank. */
final class CocoLabels {
  static final List<String> BY_ID =
      List.of(
          """
          ,person,bicycle,car,motorcycle,airplane,bus,train,truck,boat,\
          traffic light,fire hydrant,,stop sign,parking meter,bench,bird,cat,dog,horse,\
          sheep,cow,elephant,bear,zebra,giraffe,,backpack,umbrella,,\
          ,handbag,tie,suitcase,frisbee,skis,snowboard,sports ball,kite,baseball bat,\
          baseball glove,skateboard,surfboard,tennis racket,bottle,,wine glass,cup,fork,knife,\
          spoon,bowl,banana,apple,sandwich,orange,broccoli,carrot,hot dog,pizza,\
          donut,cake,chair,couch,potted plant,bed,,dining table,,,\
          toilet,,tv,laptop,mouse,remote,keyboard,cell phone,microwave,oven,\
          toaster,sink,refrigerator,,book,clock,vase,scissors,teddy bear,hair drier,\
          toothbrush\
          """
              .split(",", -1));

  static final Set<String> ALL =
      Collections.unmodifiableSet(
          new TreeSet<>(BY_ID.stream().filter(label -> !label.isEmpty()).toList()));

  private CocoLabels() {}
}
