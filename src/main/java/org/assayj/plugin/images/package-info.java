/** The ImgLib2 images that scripts get back from a command. */
package org.assayj.plugin.images;
