import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.StringJoiner;

/** The random-key workloads of bench/suites/maps.ts, on the same keys. Arguments: pattern, size, quick. */
public class Maps {
  static final String[] ROWS = {"insert", "hit", "miss", "count", "for\\u2026of", "churn"};
  static int state = 12345;
  static Int2DoubleOpenHashMap map;

  static int random() {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state;
  }

  static double insert(int[] keys) {
    map = new Int2DoubleOpenHashMap();
    for (int i = 0; i < keys.length; i++) map.put(keys[i], i + 0.5);
    return map.size();
  }

  static double lookUp(int[] keys) {
    double sum = 0;
    for (int key : keys) sum += map.get(key);
    return sum;
  }

  static double count(int[] keys) {
    for (int key : keys) map.addTo(key, 1.5);
    return map.size();
  }

  static double iterate() {
    double sum = 0;
    for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(map)) sum += entry.getIntKey() + entry.getDoubleValue();
    return sum;
  }

  static double churn(int[] old, int[] fresh) {
    for (int i = 0; i < old.length; i++) {
      map.remove(old[i]);
      map.put(fresh[i], i + 0.5);
    }
    return map.size();
  }

  public static void main(String[] args) {
    int size = Integer.parseInt(args[1]);
    int rounds = (size < 10_000 ? 1500 : size < 500_000 ? 21 : 6) / (args[2].equals("true") ? 2 : 1);
    double[][] times = new double[ROWS.length][rounds];
    double[] checks = new double[ROWS.length];
    for (int round = 0; round < rounds; round++) {
      int[] present = new int[size], absent = new int[size], drawn = new int[size];
      for (int i = 0; i < size; i++) present[i] = random();
      for (int i = 0; i < size; i++) absent[i] = random();
      for (int i = 0; i < size; i++) drawn[i] = present[(random() >>> 1) % size];
      for (int row = 0; row < ROWS.length; row++) {
        if (round == 0 && row == 4) for (int left = Math.max(20, 5_000_000 / size); left > 0; left--) iterate();
        long start = System.nanoTime();
        double result = switch (row) {
          case 0 -> insert(present);
          case 1 -> lookUp(drawn);
          case 2 -> lookUp(absent);
          case 3 -> count(drawn);
          case 4 -> iterate();
          default -> churn(present, absent);
        };
        times[row][round] = (System.nanoTime() - start) / (double) size;
        checks[row] = (checks[row] + result) % 1000003;
      }
    }
    StringJoiner json = new StringJoiner(",", "{", "}");
    for (int row = 0; row < ROWS.length; row++) {
      Arrays.sort(times[row]);
      json.add("\"" + ROWS[row] + "\":{\"value\":" + times[row][rounds / 2] + ",\"check\":" + checks[row] + "}");
    }
    System.out.println(json);
  }
}
