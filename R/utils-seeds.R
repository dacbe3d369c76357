#' @param seed `NULL` or a whole number: the user's argument.
#' @return Number: the one seed from which every stream derives.
#' @noRd
settle_seed <- function(seed) {
  if (is.null(seed)) {
    return(as.double(sample.int(.Machine$integer.max, 1)))
  }
  check_whole(seed, "seed", -2^53, 2^53)
}

#' Name a run of random streams for C
#'
#' Each purpose, model and network has streams of its own, so a result does not
#' depend on what else shares the call.
#'
#' @param plan A plan. Only its `seed`, `network` and model are used.
#' @param purpose String: what the streams are for.
#' @param first Number: the first stream to use.
#' @return Named list.
#' @noRd
stream_args <- function(plan, purpose, first = 0) {
  list(
    seed = plan$seed, purpose = purpose, model = c(plan$null$model, "")[1],
    network = c(plan[["network"]], 0)[1], first = first
  )
}

#' @param bound Number, below 2^32.
#' @inheritParams r_seeds
#' @return Double vector: from each of `n` streams, a uniform whole number from
#'   0 to `bound - 1`.
#' @noRd
random_below <- function(bound, stream, n) {
  .Call(C_random, list(stream = stream, n = n, bound = bound))
}

#' Seeds for statistics that use R's generator
#'
#' @param stream List, from `stream_args()`.
#' @param n Number of seeds.
#' @return Double vector of whole numbers that `set.seed()` takes.
#' @noRd
r_seeds <- function(stream, n) {
  random_below(.Machine$integer.max, stream, n)
}

#' Seed R's generator, of the same kind in every process
#'
#' @param seed Whole number.
#' @return `NULL`, invisibly.
#' @noRd
set_r_seed <- function(seed) {
  set.seed(seed, "Mersenne-Twister", "Inversion", "Rejection")
}

#' @param code An expression, evaluated lazily.
#' @return Its value. R's generator is left as it was before.
#' @noRd
keeping_r_seed <- function(code) {
  home <- globalenv()
  state <- home[[".Random.seed"]]
  kind <- RNGkind()
  on.exit({
    # The old "Rounding" kind warns whenever it is set.
    suppressWarnings(RNGkind(kind[1], kind[2], kind[3]))
    if (is.null(state)) {
      rm(".Random.seed", envir = home)
    } else {
      home[[".Random.seed"]] <- state
    }
  })
  code
}
