/*
 * Calls urduseg_run without ctypes, whose own work takes as long as segmenting a short line. The package works
 * without this module, and raises every error without it.
 */
#define Py_LIMITED_API 0x030A0000
#include <Python.h>

#include "urduseg.h"

typedef int (*run_function)(urduseg_handle, int, const char *, size_t, urduseg_buffer *);
typedef void (*free_function)(urduseg_buffer *);

/* run(run_address, free_address, handle, operation, text): the result, or None if the call failed. */
static PyObject *run(PyObject *module, PyObject *const *arguments, Py_ssize_t count)
{
    (void)module;
    if (count != 5) {
        PyErr_SetString(PyExc_TypeError, "run() takes 5 arguments");
        return NULL;
    }
    if (!PyUnicode_Check(arguments[4])) {
        Py_RETURN_NONE;
    }

    /* The addresses are arguments because a forked child has a library of its own. */
    run_function run_text = (run_function)PyLong_AsVoidPtr(arguments[0]);
    free_function free_buffer = (free_function)PyLong_AsVoidPtr(arguments[1]);
    urduseg_handle handle = PyLong_AsUnsignedLongLong(arguments[2]);
    int operation = (int)PyLong_AsLong(arguments[3]);

    /* PyUnicode_AsUTF8AndSize would leave a second copy of the text inside the caller's string. */
    PyObject *encoded = PyErr_Occurred() ? NULL : PyUnicode_AsUTF8String(arguments[4]);
    if (encoded == NULL) {
        return NULL;
    }

    const char *text = PyBytes_AsString(encoded);
    size_t length = (size_t)PyBytes_Size(encoded);
    urduseg_buffer buffer = {0};
    int status;
    Py_BEGIN_ALLOW_THREADS
    status = run_text(handle, operation, text, length, &buffer);
    Py_END_ALLOW_THREADS
    Py_DECREF(encoded);

    PyObject *result = status == URDUSEG_OK
        ? PyUnicode_DecodeUTF8(buffer.data, (Py_ssize_t)buffer.length, NULL)
        : Py_NewRef(Py_None);
    free_buffer(&buffer);
    return result;
}

static PyMethodDef methods[] = {
    {"run", (PyCFunction)(void (*)(void))run, METH_FASTCALL, NULL},
    {NULL, NULL, 0, NULL},
};

static struct PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "urduseg._speedups", .m_methods = methods};

PyMODINIT_FUNC PyInit__speedups(void)
{
    return PyModuleDef_Init(&definition);
}
