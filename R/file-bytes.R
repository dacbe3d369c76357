# A file's bytes, out of any gzip or zip archive. Members are read through a
# connection, so no name in an archive is ever used as a path.

#' The text is checked as one string, and R's strings end at 2^31 bytes
#'
#' @param size Number: bytes of text.
#' @param file List, from `input_file()`.
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_text_size <- function(size, file) {
  if (size > 2e9) {
    refuse(
      file, "it holds more than the limit of 2 GB of text",
      "Read it with `data.table::fread()` and pass the table as `graph`.",
      class = "ccmtest_limit_error"
    )
  }
}

#' @param bytes Raw vector.
#' @param pattern String: a Perl regular expression, with `\x7f` for a zero.
#' @return Flag: do the bytes begin with a match?
#' @noRd
begins_with_bytes <- function(bytes, pattern) {
  start <- utils::head(bytes, 300)
  start[start == 0] <- as.raw(0x7f)
  has_pattern(rawToChar(start), paste0("(?s)\\A(?:", pattern, ")"))
}

#' Hand the file to a function that needs a path
#'
#' Some go by the extension, or cannot open every path in every locale, and the
#' bytes may have come out of an archive. So they get a copy.
#'
#' @param file List, from `input_file()`, with its `bytes`.
#' @param extension String, with its period.
#' @param read Function of a path.
#' @return What `read` returns.
#' @noRd
with_file_copy <- function(file, extension, read) {
  path <- tempfile(fileext = extension)
  on.exit(unlink(path, expand = FALSE))
  writeBin(file$bytes, path)
  read(path)
}

#' @param file List: a file's `path`, `role` and options.
#' @return List: `file` with its unpacked `bytes`, the `name` that they go by,
#'   and any `said`. A workbook is a zip archive too, and stays whole.
#' @noRd
unpack_file <- function(file) {
  check_text_size(file.size(file$path), file)
  file$bytes <- or_refuse(
    readBin(normalizePath(file$path), "raw", file.size(file$path)),
    file, "it cannot be opened"
  )
  file$name <- basename(file$path)
  file <- unpack_gzip(file)
  if (begins_with_bytes(file$bytes, "PK\\x03\\x04")) {
    file <- with_file_copy(file, ".zip", function(path) unpack_zip(path, file))
  }
  unpack_gzip(file)
}

#' @param connection An open binary connection, which this closes.
#' @param damaged String: the cause to give if it cannot be read.
#' @inheritParams unpack_file
#' @return Raw vector: all that it holds, counted against the limit as it comes.
#' @noRd
connection_bytes <- function(connection, file, damaged) {
  or_refuse(connection, file, damaged)
  on.exit(close(connection))
  chunks <- list()
  repeat {
    chunk <- or_refuse(readBin(connection, "raw", 2^20), file, damaged)
    chunks <- c(chunks, list(chunk))
    check_text_size(sum(as.double(lengths(chunks))), file)
    if (length(chunk) == 0) break
  }
  unlist(chunks)
}

#' @param file List, with its `bytes`.
#' @return List: `file`, unpacked if it is gzipped.
#' @noRd
unpack_gzip <- function(file) {
  stored <- file$bytes
  if (!begins_with_bytes(stored, "\\x1f\\x8b")) {
    return(file)
  }
  damaged <- "the gzip data are truncated or damaged"
  file$bytes <- with_file_copy(file, ".gz", function(path) {
    connection_bytes(gzfile(path, "rb"), file, damaged)
  })
  # gzfile() can reach the end of a truncated file without complaint. A whole
  # file ends with the unpacked size of its last part.
  size <- length(file$bytes)
  stated <- sum(as.integer(utils::tail(stored, 4)[1:4]) * 256^(0:3))
  parts <- grepRaw(as.raw(c(0x1f, 0x8b, 8)), stored, fixed = TRUE, all = TRUE)
  if (stated > size || stated < size && length(parts) < 2) {
    refuse(file, damaged)
  }
  file$name <- replace_pattern(file$name, "(?i)\\.gz$", "")
  file
}

#' @param path String: a copy of the archive.
#' @inheritParams unpack_gzip
#' @return List: `file`, with the bytes of the archive's one data file.
#' @noRd
unpack_zip <- function(path, file) {
  damaged <- "it is a truncated workbook, or a damaged or encrypted zip archive"
  members <- or_refuse(utils::unzip(path, list = TRUE), file, damaged)
  names <- iconv(members$Name, "UTF-8", "UTF-8", sub = "?")
  # R's reader stops at the size that a header claims, here and under readxl.
  if (any(startsWith(names, "xl/")) || "[Content_Types].xml" %in% names) {
    check_text_size(sum(members$Length), file)
    return(file)
  }
  clutter <- "(?i)/$|(^|/)(__MACOSX/|\\.[^/]*$|thumbs\\.db$|desktop\\.ini$)"
  about <- "(?i)(^|/)(read_?me|licen[cs]e|citation)(\\.[^/]*)?$"
  chosen <- which(!has_pattern(names, clutter) & !has_pattern(names, about))
  if (length(chosen) == 0) refuse(file, "its archive holds no data file")
  if (length(chosen) > 1) {
    refuse(
      file, paste("its archive holds several files:", first_few(names[chosen])),
      "Unpack it with `unzip()`, and give the path of the one you want."
    )
  }
  check_text_size(members$Length[chosen], file)
  member <- members$Name[chosen]
  bytes <- connection_bytes(unz(path, member, "rb"), file, damaged)
  if (!has_zip_checksum(file$bytes, bytes)) refuse(file, damaged)
  file$bytes <- bytes
  file$name <- names[chosen]
  file$said <- paste(file$role, "from", quoted(file$name), "in the archive")
  file
}

#' R checks no checksum as it unzips, and would pass on damaged or cut data
#'
#' @param archive,member Raw vectors: a zip archive, and what came out of it.
#' @return Flag: does the archive's directory list the member's CRC-32?
#' @noRd
has_zip_checksum <- function(archive, member) {
  # A gzip file ends with the same checksum, and then four bytes of size.
  path <- tempfile()
  on.exit(unlink(path, expand = FALSE))
  connection <- gzfile(path, "wb", compression = 0)
  writeBin(member, connection)
  close(connection)
  checksum <- readBin(path, "raw", file.size(path))[file.size(path) - 7:4]
  entries <- grepRaw("PK\001\002", archive, fixed = TRUE, all = TRUE)
  listed <- matrix(archive[outer(16:19, entries, `+`)], 4)
  any(colSums(listed == checksum) == 4)
}
