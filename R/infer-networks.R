#' Test many networks at once
#'
#' Give [ccm_test()] a list of networks, such as classrooms or villages, and it
#' tests each against a null model of its own and combines them into one answer.
#' `by` makes such a list from one graph, and a message counts the ties that
#' this cuts. To keep those ties, and test one statistic of the whole graph, use
#' `given` instead. If `by` covers one of two modes, each network has all of the
#' other.
#'
#' @section The list:
#' Its elements may be anything that `ccm_test()` takes alone, null models too,
#' and its names name the networks. Every other argument applies to each of
#' them. `color` and `given` may also be lists with an element for each network,
#' matched by name if they have names, and `NULL` for a null model. Each network
#' has its own chain length, random streams and, with `space = "auto"`, space.
#' Small networks share the spare work that [ccm_control()] describes, so one
#' may get a shorter chain among many than alone.
#'
#' Values are matched across networks by their labels. A function gets only the
#' colors that occur in its network, so pick them by name, not by number.
#'
#' @section The combined test:
#' In each network, the observed value and the `nsim` draws are standardized by
#' their common mean and sd. These are added over the networks, draw by draw,
#' and the observed sum is compared with the others. The p-value is as valid as
#' each network's own, provided that the networks are **independent**: two waves
#' or two relations among the same people are not.
#'
#' The null hypothesis is that every network follows its model. Each has the
#' same weight, and the test looks for a departure in one direction: opposite
#' ones cancel. A small p-value does not say that every network departs, nor
#' that other networks would. `summary()` shows how much they differ.
#' A count that is nearly always 0 in some networks has large standardized
#' values there whenever it is not, which costs power, though never validity.
#'
#' A network in which a statistic never varies, is ever `NA` or infinite, or has
#' no value of that label, is left out of that statistic's sum, with a note.
#'
#' @section The result:
#' `as.data.frame()` and [null_draws()] have a column `network`, with rows
#' for each network and for `"combined"`. In a combined row, `observed` and the
#' null columns describe the sum of standardized values, and `ratio` is `NA`.
#' `p_adjusted` allows for all the networks and statistics of a model, or in a
#' combined row for all its statistics.
#'
#' @seealso [ccm_test()], [ccmtest-p-values]
#' @name ccmtest-many-networks
#' @examples
#' # Eight simulated classrooms, with slightly more ties within each gender.
#' set.seed(1)
#' chances <- matrix(c(0.25, 0.18, 0.18, 0.25), 2)
#' classes <- replicate(8, igraph::sample_sbm(24, chances, c(12, 12)), FALSE)
#' gender <- rep(c("girl", "boy"), each = 12)
#' result <- ccm_test(classes, "same_color_share", gender,
#'   model = "cm", nsim = 199
#' )
#' result
NULL

#' The networks that a call of `ccm_test()` asks about
#'
#' @param graph,by As in [ccm_test()].
#' @param options Named list: the arguments for [ccm_null()], with `color`.
#' @param models Character: checked names of models, or `NULL` if none given.
#' @return List with, for each network, a list of its `ccm_null` under each
#'   model. It has names unless it holds a lone network.
#' @noRd
networks_from <- function(graph, options, models, by) {
  if (!is_network_list(graph)) {
    whole <- inherits(graph, "ccm_null")
    if (!whole) options$by <- by
    nulls <- nulls_of_one(graph, options, models)
    if (is.null(by)) {
      return(list(nulls))
    }
    null <- nulls[[1]]
    group <- if (whole) by_groups(null, by) else null[["by"]]
    null$by <- NULL
    parts <- name_networks(split_null(null, group))
    models <- lapply(nulls, `[[`, "model")
    return(lapply(parts, function(part) {
      lapply(models, function(model) replace(part, "model", model))
    }))
  }
  if (!is.null(by)) {
    ccm_abort(
      "`by` splits one graph into many, but `graph` is a list already.",
      "Leave `by` out, or give it one graph at a time."
    )
  }
  graphs <- name_networks(unclass(graph))
  networks <- each_network(
    nulls_of_one, graphs, options_for_each(options, graphs), list(models)
  )
  check_one_model(networks)
  align_colors(networks)
}

#' @inheritParams networks_from
#' @return List of `ccm_null` objects, one for each model.
#' @noRd
nulls_of_one <- function(graph, options, models) {
  nulls <- rlang::exec(nulls_from, graph, !!!options, models = models)
  notes <- if (inherits(graph, "ccm_null")) nulls[[1]][["notes"]]
  Map(recall_note, notes, id = rlang::names2(notes))
  nulls
}

#' @param x Any object.
#' @return Flag: is it a list of networks? Many a single network is a list too,
#'   but has a class of its own.
#' @noRd
is_network_list <- function(x) {
  is.list(x) && !is.data.frame(x) &&
    (!is.object(x) || inherits(x, c("list", "network.list", "by", "AsIs")))
}

#' @param graphs List.
#' @return The same, with a distinct name for each: its place, if it has none.
#' @noRd
name_networks <- function(graphs) {
  if (length(graphs) == 0) {
    ccm_abort("There are no networks in `graph`.")
  }
  names <- as_utf8(rlang::names2(graphs))
  if (any(tolower(names) %in% c("nodes", "vertices")) &&
    any(tolower(names) %in% c("edges", "links"))) {
    ccm_abort(
      "`graph` looks like the tables of one network, not a list of networks.",
      "Give the edges as `graph`, and the ids and groups as `color`."
    )
  }
  names[!nzchar(names)] <- which(!nzchar(names))
  if (anyDuplicated(c("combined", names))) {
    ccm_abort(
      sprintf(
        "The name %s would stand for two rows of the result.",
        quoted(c("combined", names)[anyDuplicated(c("combined", names))])
      ),
      "Give each network a name of its own, other than \"combined\"."
    )
  }
  stats::setNames(lapply(seq_along(graphs), function(k) graphs[[k]]), names)
}

#' @inheritParams networks_from
#' @param graphs Named list.
#' @return List: the options for each of them.
#' @noRd
options_for_each <- function(options, graphs) {
  each <- rep(list(options), length(graphs))
  for (name in intersect(c("color", "given"), names(options))) {
    value <- options[[name]]
    if (is_network_list(value)) {
      value <- match_networks(value, name, names(graphs))
      for (k in seq_along(each)) each[[k]][[name]] <- value[[k]]
    } else if (name == "color" && any(vapply(graphs, is.data.frame, NA))) {
      ccm_inform(
        "Each edge table gets every vertex of `color`, tied there or not.",
        "If the networks have different members, give `color` as a list too."
      )
    }
  }
  each
}

#' @param values List: an argument with an element for each network.
#' @param name String: the argument's name.
#' @param networks Character.
#' @return `values`, in the order of `networks`.
#' @noRd
match_networks <- function(values, name, networks) {
  if (is.null(names(values))) {
    if (length(values) != length(networks)) {
      ccm_abort(
        sprintf(
          "`%s` is a list of %s, but `graph` has %s.", name,
          with_commas(length(values)), counted(length(networks), "network")
        ),
        "Give one element for each network."
      )
    }
    return(values)
  }
  given <- as_utf8(rlang::names2(values))
  unclear <- !networks %in% given | networks %in% given[duplicated(given)]
  if (any(unclear)) {
    ccm_abort(
      sprintf(
        "`%s` does not have exactly one element named for %s.", name,
        networks_phrase(networks[unclear])
      ),
      sprintf("Name both lists alike, or `unname()` `%s` to go by place.", name)
    )
  }
  unclass(values)[match(networks, given)]
}

#' @param networks Named list.
#' @return `NULL`, or an error if null models were given that differ in model.
#' @noRd
check_one_model <- function(networks) {
  models <- unique(vapply(networks, function(nulls) nulls[[1]]$model, ""))
  if (length(models) > 1) {
    ccm_abort(
      sprintf("The networks have different models: %s.", first_few(models)),
      "Choose with `model`, which applies to them all."
    )
  }
}

#' Put the color levels of all networks in one order
#'
#' Otherwise a cell of a symmetric matrix could be `a:b` here and `b:a` there.
#'
#' @param networks Named list.
#' @return `networks`.
#' @noRd
align_colors <- function(networks) {
  order <- merged_order(
    lapply(networks, function(nulls) levels(nulls[[1]]$color))
  )
  lapply(networks, function(nulls) {
    color <- nulls[[1]]$color
    color <- factor(color, intersect(order, levels(color)))
    lapply(nulls, replace, "color", list(color))
  })
}
