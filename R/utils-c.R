# What R and the C code must agree on. C knows each choice by its position.
space_names <- c("simple", "loopless", "multigraph")
method_names <- c("sweep", "sirius", "sirius_b")
outcome_names <- c("out_of_space", "non_changing", "accepted", "rejected")
count_names <- c("colored_degrees", "joint_colors", "degrees")

#' Raise an error on behalf of C
#'
#' @param kind String: `"damaged"`, `"memory"` or `"internal"`.
#' @param detail String: the element at fault, if it is damaged.
#' @return Never returns.
#' @noRd
abort_from_c <- function(kind, detail) {
  switch(kind,
    damaged = abort_damaged(detail),
    memory = abort_memory(
      "Each thread holds a copy of the graph: try `ccm_control(threads = 1)`."
    ),
    ccm_abort(
      "Internal error: a random graph left the margins or space of its model.",
      "This is a fault in ccmtest. Please report it, with the call and seed.",
      class = "ccmtest_internal_error"
    )
  )
}
