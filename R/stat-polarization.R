#' Polarization scores: RWC and DSP
#'
#' Both ask how far a random walk stays on the side where it began. They are
#' near 0 when sides do not matter. RWC reaches 1, and DSP about 1/2, when no
#' edge joins the two sides. As the built-in statistics `"rwc"` and `"dsp"` of
#' [ccm_test()] they run inside the sampler's threads, with these defaults or
#' with the parameters given to [ccm_stat()]. No model fixes them but
#' `"values"`.
#'
#' The walk follows edges in proportion to their multiplicity, and an undirected
#' loop counts twice. It returns to its start with probability `restart` at each
#' step, and whenever it has no edge to follow. Isolated vertices are left out,
#' and layers are added up.
#' With more than two colors, the sides are the largest color and the rest; of
#' two equally large colors, the one that comes first among the vertices. In a
#' two-mode network both modes need colors.
#'
#' **RWC**, Random Walk Controversy, runs one walk for each side, restarting
#' uniformly on that side. A side's influencers are its vertices of highest
#' degree (in-degree if directed; ties go to the earlier vertex). With
#' \eqn{P(A|B)} the chance that a walk found at the influencers of \eqn{B} began
#' on side \eqn{A}, the score is \eqn{P(L|L) P(R|R) - P(L|R) P(R|L)}.
#'
#' There are two variants, and their values are far apart. By default a walk
#' passes through influencers, as in the program of Preti et al. In Garimella's
#' own program it ends at the first influencer that it reaches.
#' `absorbing = TRUE` restarts it there, which on the karate club gives 0.94 in
#' place of 0.50. Say which one you report.
#'
#' **DSP**, diffusion-based structural polarization, runs a walk from every
#' vertex. A vertex's exposure to a side is the share of the visits it gets from
#' other vertices that come from that side. The score is the mean over sides of
#' their members' exposure to their own side, less what chance would give:
#' \eqn{(n_c - 1) / (n - 1)} for a side of \eqn{n_c} vertices. It takes about
#' constant time for each vertex of an undirected graph. A directed graph takes
#' a solve for each vertex that lies on a cycle, which is much slower.
#' Mutual ties widen its null distribution, so where over a third of the arcs
#' are returned, a note suggests `keep_mutual`.
#'
#' @inheritParams same_color_share
#' @param influencers Whole number: how many on each side.
#' @param absorbing Flag: does a walk restart when it reaches an influencer?
#' @param restart Number from 0.001 to 0.999.
#' @param sides String. `"two"` is the published score. `"all"` makes each color
#'   a side, which is this package's extension.
#' @param tolerance Number from 1e-9 to 0.01: the absolute error aimed for. The
#'   error is estimated as the score is refined, so this is a cautious target
#'   and not a proven bound. The score is a deterministic
#'   function of the graph.
#' @return A number. DSP is `NA`, with a warning, if no walk from another vertex
#'   reaches any vertex of some side.
#' @references Garimella, K., De Francisci Morales, G., Gionis, A. and
#'   Mathioudakis, M. (2018). Quantifying controversy on social media. *ACM
#'   Transactions on Social Computing*, 1(1).
#'
#'   Preti, G., Riondato, M., Gionis, A. and De Francisci Morales, G. (2025).
#'   DSP: A statistically-principled structural polarization measure.
#'   arXiv:2512.03937.
#' @aliases stat_rwc stat_dsp
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' rwc_score(karate_club(), "faction", influencers = 3)
#' dsp_score(karate_club(), "faction")
#' @export
rwc_score <- function(graph, color, ..., influencers = 10, restart = 0.15,
                      absorbing = FALSE) {
  measure(
    "rwc", stat_rwc(influencers, restart, absorbing),
    network_from(graph, color, ...)
  )
}

#' @rdname rwc_score
#' @export
dsp_score <- function(graph, color, ..., restart = 0.15,
                      sides = c("two", "all"), tolerance = 1e-5) {
  score <- measure(
    "dsp", stat_dsp(restart, sides, tolerance), network_from(graph, color, ...)
  )
  if (is.na(score)) {
    ccm_warn("DSP is undefined: no edge leads to any vertex of one side.")
  }
  score
}

#' @inheritParams rwc_score
#' @return A built-in.
#' @noRd
stat_rwc <- function(influencers = 10, restart = 0.15, absorbing = FALSE) {
  polarization_builtin("rwc", "random walk controversy", restart, list(
    influencers = check_whole(influencers, "influencers"),
    absorbing = check_flag(absorbing, "absorbing")
  ))
}

#' @inheritParams rwc_score
#' @return A built-in.
#' @noRd
stat_dsp <- function(restart = 0.15, sides = "two", tolerance = 1e-5) {
  polarization_builtin("dsp", "diffusion-based polarization", restart, list(
    all_sides = check_choice(sides, "sides", c("two", "all")) == "all",
    tolerance = check_number(tolerance, "tolerance", 1e-9, 0.01)
  ), depends_on = "many_mutual_ties")
}

#' @param name,meaning Strings.
#' @param restart As in [rwc_score()].
#' @param parameters Named list: the score's other parameters, checked.
#' @param depends_on As in `new_builtin()`.
#' @return A built-in that refuses a network without two sides.
#' @noRd
polarization_builtin <- function(name, meaning, restart, parameters,
                                 depends_on = NULL) {
  parameters$restart <- check_number(restart, "restart", 0.001, 0.999)
  new_builtin("polarization", meaning, "color", function(net) {
    if (isTRUE(net[["color_covers_one_mode"]])) {
      ccm_abort(
        paste(toupper(name), "needs a side for the vertices of both modes."),
        "With `color` for one mode, the other would be a side of its own.",
        "Give a `color` that covers both modes.",
        "Or test which members of one mode share neighbors, with `ccm_pairs()`."
      )
    }
    linked <- tabulate(net$edges[, 1:2], length(net$color)) > 0
    if (sum(tabulate(net$color[linked]) > 0) < 2) {
      ccm_abort(
        sprintf("%s needs two sides that have edges.", toupper(name)),
        "Give a `color` with at least two groups."
      )
    }
    parameters
  }, true_zero = FALSE, depends_on = depends_on)
}
