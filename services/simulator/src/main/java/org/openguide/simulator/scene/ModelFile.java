package org.openguide.simulator.scene;

import de.javagl.obj.FloatTuple;
import de.javagl.obj.Mtl;
import de.javagl.obj.MtlReader;
import de.javagl.obj.Obj;
import de.javagl.obj.ObjFace;
import de.javagl.obj.ObjReader;
import java.awt.image.BufferedImage;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.openguide.contracts.geometry.Point3;

/** Reads one OBJ model out of a furniture library, as a mesh one unit each way. */
final class ModelFile {
  /** What is clearer than this, such as the glass of a clock, is left out. */
  private static final float LEAST_OPACITY = 0.55f;

  private static final Material UNNAMED = Material.plain(0xcccccc, 0.2);

  private final ZipFile library;
  private final String folder;
  private final Obj obj;
  private final double[] rotation;

  /** The rotation is the catalogue's: three rows that stand the model upright, facing +z. */
  ModelFile(ZipFile library, String entry, double[] rotation) throws IOException {
    this.library = library;
    this.rotation = rotation;
    folder = entry.substring(0, entry.lastIndexOf('/') + 1);
    try (InputStream in = open(entry)) {
      obj = ObjReader.read(in);
    }
  }

  Mesh read() throws IOException {
    Map<String, Mtl> described = described();
    Map<String, Integer> numbers = new HashMap<>();
    List<Material> materials = new ArrayList<>();
    List<ObjFace> faces = new ArrayList<>();
    List<Integer> materialOf = new ArrayList<>();
    String name = "";
    for (int i = 0; i < obj.getNumFaces(); i++) {
      ObjFace face = obj.getFace(i);
      name = Objects.requireNonNullElse(obj.getActivatedMaterialGroupName(face), name);
      Mtl mtl = described.get(name);
      if (mtl == null || mtl.getD() == null || mtl.getD() >= LEAST_OPACITY) {
        int number = numbers.computeIfAbsent(name, _ -> materials.size());
        if (number == materials.size()) {
          materials.add(mtl == null ? UNNAMED : material(mtl));
        }
        faces.add(face);
        materialOf.addAll(Collections.nCopies(Math.max(0, face.getNumVertices() - 2), number));
      }
    }
    if (materialOf.isEmpty() || materialOf.size() >= 1 << Mesh.TRIANGLE_BITS) {
      throw new IOException("it has " + materialOf.size() + " triangles");
    }
    var mesh =
        new Mesh(
            new float[3 * obj.getNumVertices()],
            new int[3 * materialOf.size()],
            new float[9 * materialOf.size()],
            new float[6 * materialOf.size()],
            materialOf.stream().mapToInt(Integer::intValue).toArray(),
            List.copyOf(materials));
    for (int i = 0; i < obj.getNumVertices(); i++) {
      MeshBuilder.put(upright(obj.getVertex(i)), mesh.points(), 3 * i);
    }
    int triangle = 0;
    for (ObjFace face : faces) {
      for (int fan = 2; fan < face.getNumVertices(); fan++) {
        fill(mesh, triangle++, face, new int[] {0, fan - 1, fan});
      }
    }
    shrinkToUnit(mesh);
    return mesh;
  }

  private void fill(Mesh mesh, int triangle, ObjFace face, int[] vertices) {
    for (int i = 0; i < 3; i++) {
      mesh.corners()[3 * triangle + i] = face.getVertexIndex(vertices[i]);
    }
    for (int i = 0; i < 3; i++) {
      int corner = 3 * triangle + i;
      MeshBuilder.put(
          face.containsNormalIndices()
              ? upright(obj.getNormal(face.getNormalIndex(vertices[i])))
              : mesh.areaNormal(triangle),
          mesh.normals(),
          3 * corner);
      if (face.containsTexCoordIndices()) {
        FloatTuple place = obj.getTexCoord(face.getTexCoordIndex(vertices[i]));
        mesh.places()[2 * corner] = place.getX();
        mesh.places()[2 * corner + 1] = place.getY();
      }
    }
  }

  /** The library's x, y and z are our left, up and ahead. */
  private Point3 upright(FloatTuple given) {
    double[] turned = new double[3];
    Arrays.setAll(
        turned,
        row ->
            rotation[3 * row] * given.getX()
                + rotation[3 * row + 1] * given.getY()
                + rotation[3 * row + 2] * given.getZ());
    return new Point3(turned[2], turned[0], turned[1]);
  }

  private static void shrinkToUnit(Mesh mesh) {
    float[] points = mesh.points();
    for (int axis = 0; axis < 3; axis++) {
      float least = Float.POSITIVE_INFINITY;
      float most = Float.NEGATIVE_INFINITY;
      for (int vertex : mesh.corners()) {
        least = Math.min(least, points[3 * vertex + axis]);
        most = Math.max(most, points[3 * vertex + axis]);
      }
      float size = Math.max(most - least, 1e-6f);
      for (int i = axis; i < points.length; i += 3) {
        points[i] = (points[i] - least) / size - (axis == 2 ? 0 : 0.5f);
      }
      for (int i = axis; i < mesh.normals().length; i += 3) {
        mesh.normals()[i] *= size;
      }
    }
  }

  private Map<String, Mtl> described() throws IOException {
    Map<String, Mtl> byName = new HashMap<>();
    for (String file : obj.getMtlFileNames()) {
      try (InputStream in = open(folder + file)) {
        MtlReader.read(in).forEach(mtl -> byName.put(mtl.getName(), mtl));
      }
    }
    return byName;
  }

  private Material material(Mtl mtl) throws IOException {
    double gloss = mtl.getKs() == null ? 0 : Math.min(0.5, 0.6 * mtl.getKs().getY());
    if (mtl.getMapKd() != null && library.getEntry(folder + mtl.getMapKd()) != null) {
      try (InputStream in = open(folder + mtl.getMapKd())) {
        BufferedImage picture = ImageIO.read(new MemoryCacheImageInputStream(in));
        if (picture != null) {
          return Material.of(Material.WHITE, Texture.of(picture), gloss);
        }
      }
    }
    FloatTuple colour = mtl.getKd();
    return colour == null
        ? UNNAMED
        : Material.plain(
            level(colour.getX()) << 16 | level(colour.getY()) << 8 | level(colour.getZ()), gloss);
  }

  /** Nothing real is quite black. */
  private static int level(float share) {
    return Math.clamp(Math.round(18 + 237 * share), 0, 255);
  }

  private InputStream open(String name) throws IOException {
    ZipEntry entry = library.getEntry(name);
    if (entry == null) {
      throw new FileNotFoundException(name + " is missing");
    }
    return library.getInputStream(entry);
  }
}
