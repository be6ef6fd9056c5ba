package org.assayj.plugin.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.io.OpenDialog;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.UIManager;
import javax.swing.filechooser.FileSystemView;
import org.junit.jupiter.api.Test;

class WidgetsTest {
  @Test
  void aWarningThatIsOnScreenFollowsASwitchToADarkTheme() {
    JLabel warning = new JLabel("█");
    warning.setForeground(Widgets.ALERT);
    warning.setSize(warning.getPreferredSize());
    assertThat(brightness(warning)).isLessThan(0.4);
    UIManager.put("Label.foreground", Color.WHITE);
    try {
      assertThat(brightness(warning)).isGreaterThan(0.6);
      assertThat(Widgets.INK.getRed()).isEqualTo(255);
    } finally {
      UIManager.put("Label.foreground", null);
    }
  }

  /** The luma of ITU-R BT.601, in the middle of the label as it is painted. */
  private static double brightness(JLabel label) {
    BufferedImage screen =
        new BufferedImage(label.getWidth(), label.getHeight(), BufferedImage.TYPE_INT_RGB);
    label.paint(screen.createGraphics());
    Color painted = new Color(screen.getRGB(label.getWidth() / 2, label.getHeight() / 2));
    return (0.299 * painted.getRed() + 0.587 * painted.getGreen() + 0.114 * painted.getBlue())
        / 255;
  }

  /** A chooser that stands in a place without a path, as Windows' "This PC" is. */
  @SuppressWarnings("serial")
  private static JFileChooser inThisPc(File selected) {
    return new JFileChooser() {
      @Override
      public File getCurrentDirectory() {
        return new File("::{This PC}\0");
      }

      @Override
      public File getSelectedFile() {
        return selected;
      }

      @Override
      public void updateUI() {}

      @Override
      public FileSystemView getFileSystemView() {
        return new FileSystemView() {
          @Override
          public boolean isFileSystem(File file) {
            return !file.getPath().startsWith("::");
          }

          @Override
          public File createNewFolder(File parent) {
            throw new UnsupportedOperationException();
          }
        };
      }
    };
  }

  @Test
  void aDriveCanBeChosenUnderThisPcAndThatItselfIsRefused() {
    String before = OpenDialog.getDefaultDirectory();
    File drive = File.listRoots()[0];
    assertThat(Chooser.chosen(inThisPc(drive))).isEqualTo(drive.toPath());
    assertThat(OpenDialog.getDefaultDirectory()).isEqualTo(drive.getPath());
    OpenDialog.setDefaultDirectory(before);
    assertThatThrownBy(() -> Chooser.chosen(inThisPc(new File("::{Network}"))))
        .hasMessageContaining("no place on a disk");
  }
}
