#' @details
#' | to | use |
#' |---|---|
#' | read files | [read_network()] |
#' | test a statistic | [ccm_test()] |
#' | draw random graphs | [ccm_null()], [simulate()][simulate.ccm_null] |
#' | tune or check the sampler | [ccm_control()], [ccm_diagnose()] |
#' | score polarization | [rwc_score()], [dsp_score()], [same_color_share()] |
#' | see what is held fixed | [colored_degree_matrix()] |
#' | start from survey counts | [graph_from_cdm()] |
#'
#' Begin with `vignette("ccmtest")`. See also [ccmtest-limits] and
#' [ccmtest-conditions].
#'
#' @section What stays the same between releases:
#' Scripts keep working, and saved results and null models keep opening. The
#' draws that a seed gives may change, so record the version with the seed, as
#' [summary()][summary.ccm_test] does.
#'
#' @examples
#' ccm_test(karate_club(), igraph::transitivity, color = "faction", seed = 1)
#' @useDynLib ccmtest, .registration = TRUE, .fixes = "C_"
#' @keywords internal
"_PACKAGE"
