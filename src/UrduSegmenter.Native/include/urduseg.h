/*
 * UrduSegmenter's C interface. docs/c.md is its manual.
 *
 * All text is UTF-8. Every function may be called from any number of threads at once, and threads may share a
 * handle, but not a buffer. Do not unload the library, and do not call it in a child of fork() whose parent had
 * called it.
 */
#ifndef URDUSEG_H
#define URDUSEG_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Grows when something is added. Nothing is removed or changed, so any library of this version or later will do. */
#define URDUSEG_ABI_VERSION 1

/* The longest text, in bytes. A batch may hold any number of them. */
#define URDUSEG_MAX_TEXT_LENGTH (256 * 1024 * 1024)

/* What the functions return. After an error the buffer holds a message, if there was memory for one. */
enum urduseg_status {
    URDUSEG_OK = 0,
    URDUSEG_BAD_ARGUMENT = 1, /* a null pointer, a closed handle, or an unknown option or operation */
    URDUSEG_BAD_INPUT = 2,    /* text that is not UTF-8 or is too long; a damaged model, list or gold file */
    URDUSEG_OUT_OF_MEMORY = 3,
    URDUSEG_INTERNAL_ERROR = 4
};

/* What to make of a text. No word, lemma or term holds white space. */
enum urduseg_operation {
    /* With a segmenter. */
    URDUSEG_WORDS = 0,              /* words, numbers and punctuation, with a space between */
    URDUSEG_NORMALIZED_WORDS = 1,   /* the same in normalized letters */
    URDUSEG_TOKENS = 2,             /* a line of tab-separated fields for each token: see docs/c.md */
    URDUSEG_SENTENCES = 3,          /* the sentences as they were typed, with a line feed between */
    URDUSEG_NORMALIZE = 4,          /* standard letters and digits, without diacritics */
    URDUSEG_CORRECT = 5,            /* the text, with its spacing corrected */
    URDUSEG_CORRECT_NORMALIZED = 6, /* the same in normalized letters */
    URDUSEG_TERMS = 7,              /* the search terms of term rules V2, with a space between */
    URDUSEG_STACKED_TERMS = 8,      /* the same, with | between the terms of one position */

    /* With a transliterator. */
    URDUSEG_TRANSLITERATE = 32
};

/*
 * Receives a result. Start it as {0}, pass it to any number of calls, and free it once. Each call replaces what it
 * holds. A zero byte, which length does not count, follows the data. A call's input must not lie in its buffer.
 */
typedef struct urduseg_buffer {
    char *data;
    size_t length;
    size_t capacity;
} urduseg_buffer;

/* A setting. Its value may be any bytes, and is not needed after the call. */
typedef struct urduseg_option {
    const char *name;
    const char *value;
    size_t length;
} urduseg_option;

/* A segmenter or a transliterator. Never 0, and never given out twice. */
typedef uint64_t urduseg_handle;

/* The library's own URDUSEG_ABI_VERSION. */
int urduseg_abi_version(void);

/* Options: algorithm, spaces, skip, model, lexicon, user-dictionary, offsets. With none, options may be null. */
int urduseg_open_segmenter(const urduseg_option *options, size_t count, urduseg_handle *handle,
                           urduseg_buffer *error);

/* Options: from and to, which are required; method, keep-english. */
int urduseg_open_transliterator(const urduseg_option *options, size_t count, urduseg_handle *handle,
                                urduseg_buffer *error);

/* Calls that are using the handle still finish. A handle that is not open is ignored. */
void urduseg_close(urduseg_handle handle);

int urduseg_run(urduseg_handle handle, int operation, const char *text, size_t length, urduseg_buffer *result);

/*
 * Runs an operation on count texts that lie end to end, and have the given lengths. Their results lie end to end in
 * the buffer, and result_lengths receives their lengths. If any text fails, the whole call does.
 */
int urduseg_run_batch(urduseg_handle handle, int operation, const char *texts, const size_t *lengths, size_t count,
                      urduseg_buffer *results, size_t *result_lengths);

/*
 * Scores a segmenter, or another system's output, and gives the JSON of `urduseg eval --json`.
 * Options: gold, which is required; predicted or typed; normalize.
 */
int urduseg_evaluate(urduseg_handle segmenter, const urduseg_option *options, size_t count, urduseg_buffer *report);

/* Frees the buffer's memory, and leaves it as {0}. */
void urduseg_free_buffer(urduseg_buffer *buffer);

#ifdef __cplusplus
}
#endif

#endif
