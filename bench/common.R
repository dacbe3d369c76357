# What the benchmarks share. They time the package's internal steps too.
internal <- asNamespace("ccmtest")

#' @param ... Functions of no argument.
#' @param repeats Number of times to run each, in turn.
#' @return Double vector: the least seconds that each took.
fastest <- function(..., repeats = 5) {
  work <- list(...)
  times <- replicate(repeats, vapply(work, function(f) seconds(f()), 0))
  apply(rbind(times), 1, min)
}

#' @param x Double vector.
#' @return Number.
geometric_mean <- function(x) {
  exp(mean(log(x)))
}

#' @param what String.
#' @param target String, such as `">= 60"`. `"about 1"` allows up to 1.5.
#' @param measured Number.
#' @return One-row data frame.
target_row <- function(what, target, measured) {
  bound <- as.double(sub(".* ", "", target))
  met <- switch(sub(" .*", "", target),
    about = measured <= 1.5 * bound,
    `>=` = measured >= bound,
    `<=` = measured <= bound,
    `<` = measured < bound
  )
  data.frame(what, target, measured = format(signif(measured, 3)), met)
}

#' @param null A `ccm_null`.
#' @param length Number of sweeps or steps.
#' @param method String.
#' @param threads Number.
#' @return A plan, as the package's internals take it.
plan_of <- function(null, length, method = "sweep", threads = 1) {
  control <- ccm_control(method, threads = threads)
  list(
    null = null, control = control, seed = 1, length = length, purpose = "test"
  )
}

#' A chain at equilibrium, less the cost of a draw of length 0
#'
#' @inheritParams plan_of
#' @param work Number: about how many edges or steps to time.
#' @param bare Flag: leave the core step out of each sweep?
#' @return Number: nanoseconds for each edge of a sweep, or for each step.
kernel_ns <- function(null, method = "sweep", work = 1e7, bare = FALSE) {
  per_unit <- if (method == "sweep") internal$edge_total(null) else 1
  length <- ceiling(work / per_unit)
  null$edges <- internal$draw_hub(plan_of(null, 20))
  run <- function(length) {
    plan <- plan_of(null, length, method)
    if (bare) {
      plan$control$core_tuning <- list(size = 0, moves = 1, alone = FALSE)
    }
    function() internal$draw_range(plan, 1, 1, list(), NULL)
  }
  -diff(fastest(run(length), run(0))) / (length * per_unit) * 1e9
}

#' A simulated network with heavy-tailed degrees and repeated edges
#'
#' @param n,m,colors Numbers of vertices, edges and colors.
#' @param offset Number. Vertex `k` has weight `(k + offset)^-0.8`.
#' @return An igraph with the vertex attribute `group`. Nine edges in ten stay
#'   within a color.
simulated_graph <- function(n, m, colors, offset = 10) {
  set.seed(1)
  weight <- sample((seq_len(n) + offset)^-0.8)
  color <- sample(colors, n, replace = TRUE)
  from <- sample(n, m, replace = TRUE, prob = weight)
  to <- sample(n, m, replace = TRUE, prob = weight)
  inside <- which(stats::runif(m) < 0.9)
  for (edges in split(inside, color[from[inside]])) {
    members <- which(color == color[from[edges[1]]])
    to[edges] <- sample(members, length(edges), TRUE, weight[members])
  }
  g <- igraph::make_graph(c(rbind(from, to)), n, directed = FALSE)
  igraph::set_vertex_attr(g, "group", value = color)
}

#' @param ... Passed to `simulated_graph()`.
#' @return A `ccm_null` in the multigraph space.
simulated_null <- function(...) {
  ccm_null(simulated_graph(...), "group", space = "multigraph")
}

#' @param code An expression, evaluated lazily.
#' @return Double vector: its elapsed `seconds`, and the `cpu` seconds of all
#'   threads.
clocked <- function(code) {
  time <- system.time(code)
  c(seconds = time[["elapsed"]], cpu = sum(time[1:2]))
}

#' Time a default test of degree assortativity, on two threads
#'
#' Above a million pairs it times the pilot and the draws of the first hub, and
#' goes on at the rate of the next four hubs and their draws.
#'
#' @param null A `ccm_null`.
#' @return One-row data frame of `sweeps`, and of what `clocked()` gives.
default_seconds <- function(null) {
  control <- ccm_control(threads = 2)
  if (nrow(null$edges) < 1e6 || Sys.getenv("BENCH_WHOLE") == "true") {
    time <- clocked(result <- suppressMessages(
      ccm_test(null, "degree_assortativity", seed = 1, control = control),
      "ccmtest_message"
    ))
    return(data.frame(sweeps = result$chains$length, as.list(time)))
  }
  set_up <- clocked({
    statistics <- internal$as_statistics("degree_assortativity", NULL)
    statistics <- internal$observe(statistics, null, 1)$statistics
    plan <- internal$plan_chains(null, control, 1, purpose = "test")
  })
  plan <- internal$with_tree(plan, internal$hub_sizes(999, 1))
  n <- cumsum(plan$tree$sizes)[c(1, 5)]
  part <- lapply(n, function(n) {
    clocked(internal$draw_range(plan, 1, n, statistics, NULL))
  })
  rest <- (part[[2]] - part[[1]]) * (999 - n[1]) / diff(n)
  data.frame(sweeps = plan$length, as.list(set_up + part[[1]] + rest))
}

#' @return An igraph: the lawyers' friendship, with their offices as `group`.
lawyers_friendship <- function() {
  files <- network_files("lawyers")
  ties <- utils::read.csv(files[1])
  people <- utils::read.csv(files[2])
  people$group <- people$office
  igraph::graph_from_data_frame(
    ties[ties$tie == "friendship", 1:2], vertices = people
  )
}

#' Compile bench/floor.c, and time it
#'
#' @param m Number of edges.
#' @return Number: the seconds of one bare shuffle of their `2 m` ends.
shuffle_seconds <- function(m) {
  if (!is.loaded("shuffle_floor")) {
    folder <- tempfile()
    dir.create(folder)
    file.copy(c("bench", "src"), folder, recursive = TRUE)
    library <- file.path(folder, paste0("floor", .Platform$dynlib.ext))
    source <- file.path(folder, "bench", "floor.c")
    system2("R", c("CMD SHLIB -o", library, source), stdout = FALSE)
    dyn.load(library)
  }
  n <- as.integer(2 * m)
  repeats <- as.integer(ceiling(2e7 / m))
  fastest(function() .C("shuffle_floor", seq_len(n), n, repeats)) / repeats
}

#' Run code in a new process, so that it inherits no heap. Linux only.
#'
#' @param work Function that uses nothing from its environment.
#' @param ... Its arguments.
#' @return List of `value`, `seconds`, and `bytes`: the rise in the process's
#'   peak resident size.
in_new_process <- function(work, ...) {
  worker <- parallel::makePSOCKcluster(1)
  on.exit(parallel::stopCluster(worker))
  parallel::clusterCall(worker, measure_here, work, ...)[[1]]
}

#' @inheritParams in_new_process
#' @return List, as from `in_new_process()`.
measure_here <- function(work, ...) {
  peak <- function() {
    line <- grep("^VmHWM", readLines("/proc/self/status"), value = TRUE)
    as.double(gsub("[^0-9]", "", line)) * 1024
  }
  lapply(c("ccmtest", "data.table", "igraph"), loadNamespace)
  invisible(gc())
  writeLines("5", "/proc/self/clear_refs") # Forgets the peak so far.
  before <- peak()
  time <- system.time(value <- work(...))[["elapsed"]]
  list(value = value, seconds = time, bytes = peak() - before)
}
