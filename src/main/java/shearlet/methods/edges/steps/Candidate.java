package shearlet.methods.edges.steps;

import shearlet.kernel.filters.CoarseMap;

/** One size's response, and how clearly it sees the steps around each block. */
final class Candidate {
  /** In blocks. */
  private static final double NEIGHBOURHOOD = 1.5;

  final AtomResponse response;

  /** See {@link Backgrounds}. */
  final CoarseMap background;

  /** The usual peak, in deviations of the noise. */
  final CoarseMap clarity;

  Candidate(AtomResponse response, CoarseMap background) {
    this.response = response;
    this.background = background;
    clarity =
        response
            .peak
            .over(background)
            .times(response.size.perpendicularShare())
            .maximum(1)
            .smoothed(NEIGHBOURHOOD);
  }
}
