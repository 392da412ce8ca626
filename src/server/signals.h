#pragma once

#include <stdbool.h>

/*
 * Every process of the pool keeps its signals blocked and asks for them between jobs. So no
 * system call is interrupted, which libfcgi would take for a failure, and none can be missed.
 */
void signals_block(void);

/* Whether this process has been told to stop. */
bool signals_stop_pending(void);

/* A descriptor that is readable once it has. */
int signals_stop_descriptor(void);

/* Waits up to `millis` for a stop request or a child's end. True for a stop request. */
bool signals_wait(long millis);
