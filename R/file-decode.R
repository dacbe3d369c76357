# From bytes to text in UTF-8, and characters written as `&amp;` or `&#233;`.

resave_hint <- "Save it in one of the formats in `help(\"ccmtest-formats\")`."

# Any bytes decode as something in Windows-1252. Western accents come singly or
# inside Latin words, whereas other scripts make whole runs of high bytes.
not_western <- paste(collapse = "|", c(
  run = "[\\x80-\\xff]{4}",
  word = "(?<![A-Za-z\\x80-\\xff])[\\x80-\\xff]{2,}+(?![A-Za-z])",
  rare = "[\\x81-\\x83\\x86-\\x89\\x8d\\x8f\\x90\\x9d]",
  utf8 = "[\\xc2-\\xc5][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2}"
))

#' @param bytes Raw vector.
#' @inheritParams refuse
#' @return List: `text`, one UTF-8 string whose lines end in a line feed, and
#'   `said`, which names the encoding if that was a guess.
#' @noRd
decode_bytes <- function(bytes, file) {
  encoding <- marked_encoding(bytes, file$encoding)
  # Text that would hold a zero byte is left as `NULL`.
  text <- tryCatch(error = function(e) NULL, if (is.na(encoding)) {
    if (length(grepRaw(as.raw(0), bytes, fixed = TRUE)) == 0) rawToChar(bytes)
  } else {
    iconv(list(bytes), encoding, "UTF-8")
  })
  controls <- "[\\x01-\\x08\\x0e-\\x19\\x1b-\\x1f]"
  if (is.null(text) || has_pattern(text, controls)) {
    refuse(
      file, "it is a binary file, or text with control characters", resave_hint
    )
  }
  said <- NULL
  if (is.na(text) || !validUTF8(text)) {
    if (!is.na(encoding)) {
      refuse_encoding(file, paste("it is truncated or is not", encoding))
    }
    if (has_pattern(text, not_western)) {
      refuse_encoding(file, "its encoding is not plainly UTF-8 or Windows-1252")
    }
    text <- iconv(text, "CP1252", "UTF-8")
    said <- paste(file$role, "read as Windows-1252")
  }
  # Byte-order marks, their two invalid kin, and the end-of-file mark of DOS.
  marks <- "\\xef(?:\\xbb\\xbf|\\xbf[\\xbe\\xbf])|\\x1a"
  text <- gsub("\\r+\\n|\\r", "\n", text, perl = TRUE, useBytes = TRUE)
  text <- replace_pattern(text, marks, "")
  list(text = text, said = said)
}

#' @param bytes Raw vector.
#' @param given String or `NA`: the user's choice.
#' @return String or `NA`: the encoding that the file or the user states. A
#'   byte-order mark comes first, since one `encoding` may cover two files.
#' @noRd
marked_encoding <- function(bytes, given) {
  opening <- utils::head(bytes, 200)
  odd <- seq_along(opening) %% 2 == 1
  zeros <- c(mean(opening[odd] == 0), mean(opening[!odd] == 0))
  marks <- c(
    `UTF-8` = "\\xef\\xbb\\xbf", `UTF-32LE` = "\\xff\\xfe\\x7f\\x7f",
    `UTF-16LE` = "\\xff\\xfe", `UTF-16BE` = "\\xfe\\xff"
  )
  marked <- names(Filter(function(x) begins_with_bytes(bytes, x), marks))
  unmarked <- c("UTF-16BE", "UTF-16LE")[which(zeros > 0.5 & rev(zeros) == 0)]
  declared <- NULL
  if (begins_with_bytes(bytes, "<[?]xml") && all(opening != 0)) {
    found <- matches_of(rawToChar(opening), "encoding=[\"']\\K[\\w-]+")
    declared <- found[!grepl("^utf", found, ignore.case = TRUE)]
  }
  c(marked, given[!is.na(given)], unmarked, declared, NA)[1]
}

#' @inheritParams refuse
#' @return Never returns.
#' @noRd
refuse_encoding <- function(file, cause) {
  refuse(file, cause, paste0(
    "Save it as UTF-8, or name its encoding, as in ",
    file_option(file, "encoding", "windows-1251"), "."
  ))
}

xml_entities <- c(amp = 38, quot = 34, apos = 39, lt = 60, gt = 62)

# The names of the upper half of ISO 8859-1, in order.
latin_entities <- 160:255
names(latin_entities) <- scan(quiet = TRUE, what = "", text = "
  nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg
  macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14
  frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave
  Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc
  Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave
  aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave
  iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash
  ugrave uacute ucirc uuml yacute thorn yuml
")

#' @param x Character vector.
#' @param named Named numeric vector: the code points of named entities.
#' @return `x`, with entities written out. Any other `&` stays as it is.
#' @noRd
decode_entities <- function(x, named = numeric()) {
  coded <- which(has_pattern(x, "&#?\\w+;"))
  text <- unique(x[coded])
  places <- gregexpr("&#?[0-9A-Za-z]+;", text, perl = TRUE)
  found <- regmatches(text, places)
  entity <- as.character(unlist(found))
  name <- substr(entity, 2, nchar(entity) - 1)
  code <- unname(named[name])
  number <- has_pattern(name, "^#([0-9]{1,7}|x[0-9a-fA-F]{1,6})$")
  code[number] <- as.double(chartr("#", "0", name[number]))
  code[code < 1 | code > 0x10ffff] <- NA
  symbol <- data.table::fcoalesce(intToUtf8(code, multiple = TRUE), entity)
  owner <- factor(rep(seq_along(text), lengths(found)), seq_along(text))
  decoded <- `regmatches<-`(text, places, value = split(symbol, owner))
  replace(x, coded, decoded[match(x[coded], text)])
}
