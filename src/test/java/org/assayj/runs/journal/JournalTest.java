package org.assayj.runs.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assayj.Lists;
import org.junit.jupiter.api.Test;

class JournalTest {
  @Test
  void aHashIsThatOfItsFieldsWithTheirLengths() {
    Journal journal = new Journal();
    Entry.Deed deed = new Entry.Deed(Entry.Action.EDIT, "µ", "4", "5", "", "");
    // printf '0:1:t1:u4:EDIT2:µ1:41:50:0:' | sha256sum
    assertThat(journal.add("t", "u", deed).hash)
        .isEqualTo("d9091226c9f10bbd21dd1752ff35bcd0dfefee32375da805c4500ffd25ec91da");
    assertThat(journal.add("t", "u", deed))
        .returns(journal.entries().get(0).hash, entry -> entry.previous)
        .matches(entry -> !entry.hash.equals(entry.previous));
  }

  @Property(seed = "19")
  void ofASheetInAnotherOrderOnlyTheCellThatWasRetypedIsAChange(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> before = new ArrayList<>(List.of(List.of("sample", "role", "x", "y")));
    IntStream.range(0, 6).forEach(n -> before.add(List.of("s" + n, "standard", "" + n, "1.0")));
    int row = 1 + random.nextInt(6);
    List<List<String>> after =
        Lists.map(
            before,
            cells ->
                new ArrayList<>(
                    List.of(
                        cells.get(0), cells.get(1), cells.get(3).replace(".0", ""), cells.get(2))));
    Collections.shuffle(after.subList(1, 7), random);
    assertThat(SheetChange.between(before, after)).isEmpty();
    String old = after.get(row).set(3, "9");
    assertThat(SheetChange.between(before, after))
        .singleElement()
        .returns(after.get(row).get(0), change -> change.subject)
        .returns("x: " + old, change -> change.before)
        .returns("x: 9", change -> change.after);
  }

  @Test
  void anotherUnitChangesValuesAndAnEmptyColumnDoesNot() {
    List<List<String>> before = List.of(List.of("sample", "x (mg/L)"), List.of("a", "1"));
    assertThat(
            SheetChange.between(
                before, List.of(List.of("sample", "x (g/L)", "day"), List.of("a", "1", ""))))
        .map(change -> change.kind)
        .containsExactly(SheetChange.Kind.VALUES, SheetChange.Kind.WORDS);
  }
}
