package org.chiefray.imaging.formats;

/** The fields of a TIFF directory that bear on the samples, in the order of their codes. */
enum TiffTag {
  SUBFILE_TYPE(254),
  WIDTH(256),
  HEIGHT(257),
  BITS(258),
  COMPRESSION(259),
  PHOTOMETRIC(262),
  FILL_ORDER(266),
  STRIP_OFFSETS(273),
  ORIENTATION(274),
  CHANNELS(277),
  ROWS_PER_STRIP(278),
  STRIP_BYTES(279),
  X_RESOLUTION(282),
  Y_RESOLUTION(283),
  PLANAR(284),
  RESOLUTION_UNIT(296),
  PREDICTOR(317),
  PALETTE(320),
  TILE_WIDTH(322),
  TILE_HEIGHT(323),
  TILE_OFFSETS(324),
  TILE_BYTES(325),
  SAMPLE_FORMAT(339),
  JPEG_TABLES(347),
  DNG_VERSION(50706);

  private final int code;

  TiffTag(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }
}
