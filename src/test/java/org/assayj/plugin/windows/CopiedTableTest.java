package org.assayj.plugin.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.datatransfer.DataFlavor;
import org.assayj.report.Column;
import org.assayj.report.Table;
import org.junit.jupiter.api.Test;

class CopiedTableTest {
  @Test
  void aTableIsCopiedWithItsShownDigitsAndItsTextStaysText() throws Exception {
    CopiedTable copied =
        new CopiedTable(
            Table.builder("", Column.SAMPLE)
                .numbers(Column.Unit.PERCENT, "RSD %")
                .add("=1+<b>")
                .add(0.123456)
                .build());
    assertThat(copied.getTransferData(DataFlavor.stringFlavor))
        .isEqualTo("Sample\tRSD %\n'=1+<b>\t0.12\n");
    assertThat(copied.getTransferData(DataFlavor.allHtmlFlavor))
        .contains("mso-number-format:\"\\@\";'>=1+&lt;b&gt;</td>", ">0.12</td>");
  }
}
