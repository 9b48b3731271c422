/* Uses the shared library as a C program would. Prints "ok: ..." for each check, and stops at the first that fails. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "urduseg.h"

#define REQUIRE(condition) ((condition) ? (void)0 : fail(#condition, __LINE__))
#define OPTION(name, value) {name, value, sizeof value - 1}
#define CHECK(test) (test(), printf("ok: C: %s\n", #test))

enum { THREADS = 8, CALLS_IN_A_THREAD = 3000 };

static const char TYPED[] = "شہرکےلوگ کام کررہے ہیں";
static const char WORDS[] = "شہر کے لوگ کام کر رہے ہیں";

static urduseg_handle segmenter;
static urduseg_buffer buffer;

static void fail(const char *condition, int line)
{
    printf("FAILED: line %d: %s. The buffer holds: %s\n", line, condition, buffer.data ? buffer.data : "nothing");
    exit(1);
}

static int gives(urduseg_handle handle, int operation, const char *text, const char *expected, urduseg_buffer *result)
{
    return urduseg_run(handle, operation, text, strlen(text), result) == URDUSEG_OK
        && result->length == strlen(expected) && strcmp(result->data, expected) == 0;
}

static void the_library_matches_the_header(void)
{
    REQUIRE(urduseg_abi_version() == URDUSEG_ABI_VERSION);
}

static void each_operation_gives_its_result(void)
{
    REQUIRE(gives(segmenter, URDUSEG_WORDS, TYPED, WORDS, &buffer));
    REQUIRE(gives(segmenter, URDUSEG_NORMALIZED_WORDS, "كام،۱۲", "کام ، 12", &buffer));
    REQUIRE(gives(segmenter, URDUSEG_SENTENCES, "وہ آیا۔ ہم گئے۔", "وہ آیا۔\nہم گئے۔", &buffer));
    REQUIRE(gives(segmenter, URDUSEG_NORMALIZE, "كام كررہے", "کام کررہے", &buffer));
    REQUIRE(gives(segmenter, URDUSEG_CORRECT, "كام کررہے، ", "كام کر رہے، ", &buffer));
    REQUIRE(gives(segmenter, URDUSEG_CORRECT_NORMALIZED, "كام کررہے، ", "کام کر رہے، ", &buffer));
    REQUIRE(gives(segmenter, URDUSEG_TERMS, "نئی کتابیں", "نئی نیا کتابیں کتاب", &buffer));
    REQUIRE(gives(segmenter, URDUSEG_STACKED_TERMS, "نئی کتابیں", "نئی|نیا کتابیں|کتاب", &buffer));
    REQUIRE(urduseg_run(segmenter, URDUSEG_WORDS, NULL, 0, &buffer) == URDUSEG_OK && strcmp(buffer.data, "") == 0);
}

static void offsets_count_bytes(void)
{
    const char *text = "😀 é ۔ € کتابیں";
    const char *expected[] = {"😀", "é", "۔", "€", "کتابیں"};
    REQUIRE(urduseg_run(segmenter, URDUSEG_TOKENS, text, strlen(text), &buffer) == URDUSEG_OK);
    const char *line = buffer.data;
    for (int i = 0; i < 5; i++, line = strchr(line, '\n') + 1) {
        size_t start, end;
        REQUIRE(sscanf(line, "%*[^\t]\t%*[^\t]\t%zu\t%zu", &start, &end) == 2);
        REQUIRE(end - start == strlen(expected[i]) && memcmp(text + start, expected[i], end - start) == 0);
    }
    REQUIRE(*line == '\0');
}

static void a_batch_keeps_its_texts_apart(void)
{
    size_t lengths[] = {2, 0, 3}, result_lengths[3];
    REQUIRE(urduseg_run_batch(segmenter, URDUSEG_WORDS, "a,b!c", lengths, 3, &buffer, result_lengths) == URDUSEG_OK);
    REQUIRE(strcmp(buffer.data, "a ,b ! c") == 0);
    REQUIRE(result_lengths[0] == 3 && result_lengths[1] == 0 && result_lengths[2] == 5);
    REQUIRE(urduseg_run_batch(segmenter, URDUSEG_WORDS, "abc\xFFz", lengths, 3, &buffer, result_lengths)
            == URDUSEG_BAD_INPUT);
    REQUIRE(strstr(buffer.data, "index 2") != NULL);
}

static void options_apply(void)
{
    urduseg_handle handle;
    urduseg_option dictionary[] = {OPTION("user-dictionary", "کررہے")};
    REQUIRE(urduseg_open_segmenter(dictionary, 1, &handle, &buffer) == URDUSEG_OK);
    REQUIRE(gives(handle, URDUSEG_WORDS, "کام کررہے", "کام کررہے", &buffer));
    urduseg_close(handle);

    urduseg_option direction[] = {OPTION("from", "roman"), OPTION("to", "urdu")};
    REQUIRE(urduseg_open_transliterator(direction, 2, &handle, &buffer) == URDUSEG_OK);
    REQUIRE(gives(handle, URDUSEG_TRANSLITERATE, "kitab", "کتاب", &buffer));
    REQUIRE(urduseg_run(handle, URDUSEG_WORDS, "a", 1, &buffer) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(urduseg_evaluate(handle, NULL, 0, &buffer) == URDUSEG_BAD_ARGUMENT);
    urduseg_close(handle);

    urduseg_option gold[] = {OPTION("gold", "کر رہے ہیں")};
    REQUIRE(urduseg_evaluate(segmenter, gold, 1, &buffer) == URDUSEG_OK && strstr(buffer.data, "\"f1\": 100") != NULL);
}

static void faults_come_back_as_statuses(void)
{
    urduseg_handle handle;
    urduseg_option model[] = {OPTION("model", "not a model")}, unknown[] = {OPTION("colour", "red")};
    urduseg_option empty[] = {{NULL, NULL, 0}}, dangling[] = {{"skip", NULL, 3}};
    REQUIRE(urduseg_open_segmenter(model, 1, &handle, &buffer) == URDUSEG_BAD_INPUT && handle == 0);
    REQUIRE(urduseg_open_segmenter(unknown, 1, &handle, &buffer) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(strstr(buffer.data, "colour") != NULL);
    REQUIRE(urduseg_open_segmenter(empty, 1, &handle, &buffer) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(urduseg_open_segmenter(dangling, 1, &handle, &buffer) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(urduseg_open_segmenter(NULL, 1, &handle, &buffer) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(urduseg_open_segmenter(NULL, 0, NULL, &buffer) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(urduseg_open_transliterator(NULL, 0, &handle, &buffer) == URDUSEG_BAD_ARGUMENT);

    REQUIRE(urduseg_run(segmenter, 99, "a", 1, &buffer) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(urduseg_run(segmenter, URDUSEG_WORDS, NULL, 1, &buffer) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(urduseg_run(segmenter, URDUSEG_WORDS, "a", 1, NULL) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(urduseg_run(segmenter, URDUSEG_WORDS, "\xED\xA0\x80", 3, &buffer) == URDUSEG_BAD_INPUT);
    REQUIRE(urduseg_run(segmenter, URDUSEG_WORDS, "a", URDUSEG_MAX_TEXT_LENGTH + 1, &buffer) == URDUSEG_BAD_INPUT);
    REQUIRE(urduseg_run_batch(segmenter, URDUSEG_WORDS, "a", NULL, 1, &buffer, NULL) == URDUSEG_BAD_ARGUMENT);

    REQUIRE(urduseg_open_segmenter(NULL, 0, &handle, &buffer) == URDUSEG_OK);
    urduseg_close(handle);
    urduseg_close(handle);
    urduseg_free_buffer(NULL);
    REQUIRE(urduseg_run(handle, URDUSEG_WORDS, "a", 1, &buffer) == URDUSEG_BAD_ARGUMENT);
    REQUIRE(gives(segmenter, URDUSEG_WORDS, TYPED, WORDS, &buffer));
}

static void *segment_often(void *unused)
{
    urduseg_buffer result = {0};
    for (int i = 0; i < CALLS_IN_A_THREAD; i++) {
        REQUIRE(gives(segmenter, URDUSEG_WORDS, TYPED, WORDS, &result));
        /* A failed call drops its thread's buffers, so the collector runs while other threads are in the library. */
        REQUIRE(i % 10 != 0 || urduseg_run(segmenter, URDUSEG_WORDS, "\xFF", 1, &result) == URDUSEG_BAD_INPUT);
    }
    urduseg_free_buffer(&result);
    return unused;
}

static void threads_share_a_handle(void)
{
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        REQUIRE(pthread_create(&threads[i], NULL, segment_often, NULL) == 0);
    }
    for (int i = 0; i < THREADS; i++) {
        REQUIRE(pthread_join(threads[i], NULL) == 0);
    }
}

int main(void)
{
    REQUIRE(urduseg_open_segmenter(NULL, 0, &segmenter, &buffer) == URDUSEG_OK);
    CHECK(the_library_matches_the_header);
    CHECK(each_operation_gives_its_result);
    CHECK(offsets_count_bytes);
    CHECK(a_batch_keeps_its_texts_apart);
    CHECK(options_apply);
    CHECK(faults_come_back_as_statuses);
    CHECK(threads_share_a_handle);
    urduseg_close(segmenter);
    urduseg_free_buffer(&buffer);
    REQUIRE(buffer.data == NULL && buffer.capacity == 0);
    return 0;
}
