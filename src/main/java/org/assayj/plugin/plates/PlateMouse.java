package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.gui.Toolbar;
import java.awt.Point;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** Picks the part of an analysis that is clicked on its image, and tells when it was dragged. */
final class PlateMouse extends MouseAdapter {
  /** How near a click must come to a line, in pixels of the screen. */
  private static final int REACH = 5;

  /** A mouse that moves by so many pixels while it is pressed has dragged, not clicked. */
  private static final int DRAG = 3;

  private final ImagePlus image;
  private final ImageCanvas canvas;
  private final Supplier<Corrections> state;
  private final Consumer<Optional<Pick>> picked;
  private final Consumer<Pick> dragged;
  private final KeyListener keys =
      new KeyAdapter() {
        @Override
        public void keyReleased(KeyEvent event) {
          follow();
        }
      };
  private Point pressed = new Point();
  private Optional<Pick> pick = Optional.empty();

  PlateMouse(
      ImagePlus image,
      Supplier<Corrections> state,
      Consumer<Optional<Pick>> picked,
      Consumer<Pick> dragged) {
    this.image = image;
    this.state = state;
    this.picked = picked;
    this.dragged = dragged;
    canvas = image.getCanvas();
    canvas.addMouseListener(this);
    canvas.addKeyListener(keys);
  }

  void stop() {
    canvas.removeMouseListener(this);
    canvas.removeKeyListener(keys);
  }

  /** The part that was picked, while it is still the image's selection. */
  Optional<Pick> held() {
    return pick.filter(part -> part.isSelectedIn(image));
  }

  /** Makes a part the image's selection, and lets go of the one before. */
  void hold(Optional<Pick> part) {
    held().ifPresent(before -> image.deleteRoi());
    pick = part;
    part.ifPresent(next -> image.setRoi(next.roi));
  }

  @Override
  public void mousePressed(MouseEvent event) {
    pressed = event.getPoint();
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    boolean click =
        pressed.distance(event.getPoint()) < DRAG && SwingUtilities.isLeftMouseButton(event);
    boolean drawing = image.getRoi() != null && image.getRoi().getState() == Roi.CONSTRUCTING;
    if (!follow() && click && Toolbar.getToolId() != Toolbar.MAGNIFIER && !drawing) {
      hold(
          Pick.at(
              state.get(),
              canvas.offScreenXD(event.getX()),
              canvas.offScreenYD(event.getY()),
              REACH / canvas.getMagnification(),
              held().flatMap(part -> part.band).isPresent()));
      picked.accept(pick);
    }
  }

  private boolean follow() {
    Optional<Pick> changed = held().filter(Pick::wasChanged);
    changed.ifPresent(dragged);
    return changed.isPresent();
  }
}
