// netCDF-Java's side of the reading work. It takes the same parameters as work/read.mjs, which describes them.
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.Range;
import ucar.ma2.Section;
import ucar.nc2.NetcdfFile;
import ucar.nc2.NetcdfFiles;
import ucar.nc2.Variable;

public class Read {
  static final Map<String, String> parameters = new HashMap<>();
  static int[] origin, shape;
  static int[][] points;
  static boolean verifying;
  static int sum;

  static int[] list(String name) {
    return Arrays.stream(parameters.get(name).split(",")).mapToInt(Integer::parseInt).toArray();
  }

  // The same sum as `Digest` in harness/digest.mjs, for float values.
  static void deliver(Array values) {
    if (!verifying || values.getDataType() != DataType.FLOAT) return;
    for (float value : (float[]) values.get1DJavaArray(DataType.FLOAT)) {
      sum = (Integer.rotateLeft(sum, 5) ^ Float.floatToRawIntBits(value)) * 0x9e3779b1 + 1;
    }
  }

  static void readRecords(Variable variable) throws Exception {
    int[] at = origin.clone(), one = shape.clone();
    for (one[0] = 1; at[0] < origin[0] + shape[0]; at[0]++) deliver(variable.read(at, one));
  }

  static void readStrided(Variable variable) throws Exception {
    int[] stride = list("stride");
    Range[] ranges = new Range[shape.length];
    for (int axis = 0; axis < shape.length; axis++) ranges[axis] = new Range(0, (shape[axis] - 1) * stride[axis], stride[axis]);
    deliver(variable.read(new Section(ranges)));
  }

  // One call for each point, of `length` values along one axis.
  static void readAtPoints(Variable variable, int along, int length) throws Exception {
    int[] extent = new int[shape.length];
    Arrays.fill(extent, 1);
    extent[along] = length;
    for (int[] point : points) deliver(variable.read(point, extent));
  }

  // A plain loop, which is much faster than the library's own enhancement.
  static void readUnpacked(Variable variable) throws Exception {
    double scale = variable.findAttribute("scale_factor").getNumericValue().doubleValue();
    double offset = variable.findAttribute("add_offset").getNumericValue().doubleValue();
    short fill = variable.findAttribute("_FillValue").getNumericValue().shortValue();
    short[] packed = (short[]) variable.read().getStorage();
    float[] values = new float[packed.length];
    for (int i = 0; i < packed.length; i++) values[i] = packed[i] == fill ? Float.NaN : (float) (packed[i] * scale + offset);
    deliver(Array.makeFromJavaArray(values));
  }

  static void run() throws Exception {
    try (NetcdfFile file = NetcdfFiles.open(parameters.get("file"))) {
      Variable variable = file.findVariable(parameters.get("variable"));
      int last = shape.length - 1;
      switch (parameters.get("work")) {
        case "section": deliver(variable.read(origin, shape)); break;
        case "records": readRecords(variable); break;
        case "strided": readStrided(variable); break;
        case "transposed": deliver(variable.read(origin, shape).transpose(0, last).copy()); break;
        case "series": case "points": readAtPoints(variable, 0, shape[0]); break;
        case "values": readAtPoints(variable, 0, 1); break;
        case "runs": readAtPoints(variable, last, shape[last]); break;
        case "unpacked": readUnpacked(variable); break;
        default: throw new IllegalArgumentException("no such work");
      }
    }
  }

  static void loadPoints(String path) throws Exception {
    IntBuffer flat = ByteBuffer.wrap(Files.readAllBytes(Path.of(path))).order(ByteOrder.nativeOrder()).asIntBuffer();
    points = new int[flat.remaining() / shape.length][shape.length];
    for (int[] point : points) flat.get(point);
  }

  public static void main(String[] arguments) throws Exception {
    for (String argument : arguments) parameters.put(argument.split("=", 2)[0], argument.split("=", 2)[1]);
    origin = list("origin");
    shape = list("shape");
    if (parameters.containsKey("indexes")) loadPoints(parameters.get("indexes"));
    long budget = (long) (Double.parseDouble(parameters.get("seconds")) * 1e9);
    // The compiler gets as long to warm up as the samples take.
    long warm = System.nanoTime() + budget;
    do run(); while (System.nanoTime() < warm);
    StringJoiner samples = new StringJoiner(",");
    long end = System.nanoTime() + budget;
    for (int sample = 0; sample < Integer.parseInt(parameters.get("samples")) || System.nanoTime() < end; sample++) {
      long start = System.nanoTime();
      run();
      samples.add(String.valueOf((System.nanoTime() - start) / 1e6));
    }
    verifying = true;
    run();
    // Values of another type leave the sum at 0, and are not compared.
    System.out.printf("{\"samples\":[%s]%s}%n", samples, sum == 0 ? "" : String.format(",\"result\":\"%08x\"", sum));
  }
}
