// Hints to the compiler. None of them changes a result.
#ifndef CCM_HINTS_H
#define CCM_HINTS_H

// 32-bit words in a line of the cache. A loop that appends to many lists asks
// for each one's next line ahead of time, so they need that much spare room.
enum { CCM_LINE_WORDS = 16 };

#if defined(__GNUC__)
#define CCM_RARELY(condition) __builtin_expect((condition) != 0, 0)
#define CCM_PREFETCH(address) __builtin_prefetch(address)
// For a loop that is compiled once for each constant that it is called with.
#define CCM_SPECIALIZED static inline __attribute__((always_inline))
#else
#define CCM_RARELY(condition) (condition)
#define CCM_PREFETCH(address) ((void)(address))
#define CCM_SPECIALIZED static inline
#endif

#endif
