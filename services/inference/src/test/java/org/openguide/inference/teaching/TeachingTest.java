package org.openguide.inference.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.teaching.Lesson;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.inference.SharedData;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;

class TeachingTest {
  private static final String HOME = "home";
  private static final String BAG = "my bag";

  /** The lounge's backpack in frame 231. Boxes here are model-labelled. */
  private static final PixelBox BACKPACK = new PixelBox(183, 118, 307, 256);

  private static Dino dino;

  @TempDir Path data;
  private Teaching teaching;

  @BeforeAll
  static void load() {
    SharedData.model(Catalogue.DINO);
    dino = Dino.load(ModelStore.standard());
  }

  @AfterAll
  static void close() {
    if (dino != null) {
      dino.close();
    }
  }

  @BeforeEach
  void open() {
    teaching = reopened();
  }

  private Teaching reopened() {
    return new Teaching(data, () -> dino, InstantSource.fixed(Instant.EPOCH));
  }

  private static ColourImage backpack() {
    return Pixels.cropped(SharedData.lounge(228), 272, 201, 132, 148);
  }

  private void teachTheBackpack() {
    for (ColourImage crop :
        List.of(backpack(), Pixels.cropped(SharedData.lounge(234), 87, 131, 143, 149))) {
      teaching.teach(HOME, BAG, photo(Pixels.shrunk(crop, 100 * 100)));
    }
  }

  private static List<Photo> photo(ColourImage image) {
    return List.of(new Photo("a.png", ImageFiles.png(image)));
  }

  private static ColourImage mapped(ColourImage image, IntUnaryOperator change) {
    return new ColourImage(
        image.width(), image.height(), IntStream.of(image.rgb()).map(change).toArray());
  }

  private List<Detection> find(String label, ColourImage image) {
    return teaching.finder(HOME).find(image, Set.of(label), Set.of(label), List.of());
  }

  @Test
  void cropsOfAHundredPixelsFindTheThingInAnotherFrameAndNotElsewhere() {
    teachTheBackpack();

    assertThat(find(BAG, SharedData.lounge(231)))
        .singleElement()
        .matches(found -> found.box().overlap(BACKPACK) > 0.6);
    assertThat(find(BAG, SharedData.lounge(81))).isEmpty();
  }

  @Test
  void aPhonePhotoIsCutDownToItsThing() throws IOException {
    ColourImage large =
        Pixels.resized(Pixels.cropped(SharedData.lounge(231), 90, 70, 320, 240), 4000, 3000);
    var picture = new BufferedImage(4000, 3000, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, 4000, 3000, large.rgb(), 0, 4000);
    var jpeg = new ByteArrayOutputStream();
    ImageIO.write(picture, "jpeg", jpeg);

    UUID id =
        teaching.teach(HOME, BAG, List.of(new Photo("IMG_1.jpg", jpeg.toByteArray()))).thing().id();

    ColourImage kept =
        ImageFiles.readUpright("kept", teaching.pictures(HOME, id).getFirst().bytes());
    assertThat(kept.width() / (double) kept.height())
        .isCloseTo(BACKPACK.width() / BACKPACK.height(), within(0.2));
    assertThat(find(BAG, SharedData.lounge(228))).hasSize(1);
  }

  @Test
  void theSameShapeInAnotherColourIsAnotherThing() {
    teachTheBackpack();
    ColourImage scene = SharedData.lounge(231);
    assertThat(find(BAG, scene)).hasSize(1);
    int[] rgb = scene.rgb().clone();
    for (int v = 118; v < 256; v++) {
      for (int u = 183; u < 307; u++) {
        int at = v * scene.width() + u;
        rgb[at] = Integer.reverseBytes(rgb[at]) >>> 8;
      }
    }
    assertThat(find(BAG, new ColourImage(scene.width(), scene.height(), rgb))).isEmpty();
  }

  @Test
  void ofTwoTaughtThingsTheLikerTakesThePlace() {
    teaching.teach(HOME, BAG, photo(Pixels.cropped(SharedData.lounge(93), 180, 100, 130, 78)));
    teaching.teach(
        HOME, "Dad's bag", photo(Pixels.cropped(SharedData.lounge(99), 265, 135, 110, 85)));
    ColourImage both = SharedData.lounge(99);

    assertThat(find("dad's bag", both))
        .singleElement()
        .matches(found -> found.box().overlap(new PixelBox(265, 135, 375, 220)) > 0.4);
    assertThat(teaching.finder(HOME).find(both, Set.of(BAG), Set.of(), List.of())).isEmpty();
  }

  @Test
  void poorPhotosAreUsedWithAdvice() {
    ColourImage sharp = backpack();
    ColourImage blurred = Pixels.resized(Pixels.resized(sharp, 16, 18), 132, 148);
    List<Photo> photos =
        List.of(
            new Photo("sharp", ImageFiles.png(sharp)),
            new Photo("dark", ImageFiles.png(mapped(sharp, pixel -> (pixel >> 2) & 0x3F3F3F))),
            new Photo("shaky", ImageFiles.png(blurred)),
            new Photo("thumb", ImageFiles.png(mapped(sharp, _ -> 0))));

    Lesson lesson = teaching.teach(HOME, BAG, photos);

    assertThat(lesson.thing().photos()).isEqualTo(3);
    assertThat(lesson.spoken())
        .contains(
            "In dark I see too little light", "In shaky I see a blurred", "In thumb I see nothing")
        .doesNotContain("sharp");
  }

  @Test
  void anotherProcessSeesEachChangeAndHomesStayApart() {
    Teaching server = reopened();
    assertThat(server.things(HOME)).isEmpty();
    UUID id = teaching.teach(HOME, " my\tbag ", photo(backpack())).thing().id();
    teaching.teach(HOME, "BAG", photo(backpack()));
    teaching.teach(HOME, "BAG", photo(Pixels.cropped(SharedData.lounge(231), BACKPACK)));
    teaching.teach("../home", "=1+1 <b>", photo(backpack()));

    assertThat(server.things(HOME)).containsExactly(new TaughtThing(id, BAG, 2, Instant.EPOCH));
    assertThat(server.forget("../home", id)).isFalse();
    teaching.rename(HOME, id, "my rucksack");
    assertThat(server.things(HOME)).extracting(TaughtThing::name).containsExactly("my rucksack");
    server.eraseAll(HOME);
    assertThat(teaching.things(HOME)).isEmpty();
    assertThat(teaching.things("../home"))
        .extracting(TaughtThing::name)
        .containsExactly("=1+1 <b>");
    assertThat(data.toFile().list()).containsExactly("taught");
  }

  @Test
  void aFaultChangesNothing() {
    UUID id = teaching.teach(HOME, BAG, photo(backpack())).thing().id();
    teaching.teach(HOME, "my keys", photo(backpack()));
    List<TaughtThing> before = teaching.things(HOME);
    var heic =
        new Photo(
            "IMG_2.HEIC",
            "\0\0\0\030ftypheic\0\0\0\0mif1heic".getBytes(StandardCharsets.ISO_8859_1));

    assertThatThrownBy(
            () ->
                teaching.teach(HOME, BAG, List.of(photo(SharedData.lounge(231)).getFirst(), heic)))
        .hasMessageContaining("IMG_2.HEIC is in the HEIF format");
    assertThatThrownBy(() -> teaching.teach(HOME, "?!", photo(backpack())))
        .hasMessageContaining("needs a name");
    assertThatThrownBy(() -> teaching.teach(HOME, "x", photo(mapped(backpack(), _ -> 0))))
        .hasMessageContaining("covers the lens");
    assertThatThrownBy(() -> teaching.rename(HOME, id, "Keys"))
        .hasMessageContaining("already called");
    assertThat(teaching.things(HOME)).isEqualTo(before);
  }

  @Test
  void aDamagedOrNewerFileCostsNoOtherThingAndIsKept() throws IOException {
    UUID id = teaching.teach(HOME, BAG, photo(backpack())).thing().id();
    Path folder = data.resolve("taught/home");
    String good = Files.readString(folder.resolve(id + ".json"));
    Files.writeString(folder.resolve("cut.json"), good.substring(0, 300));
    Files.writeString(folder.resolve("empty.json"), "");
    Files.writeString(folder.resolve("newer.json"), good.replace("\"version\":1", "\"version\":2"));

    assertThat(teaching.things(HOME)).hasSize(1);
    assertThat(folder.toFile().list()).hasSize(4);
  }
}
