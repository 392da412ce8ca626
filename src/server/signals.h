#pragma once

#include <stdbool.h>

/*
 * Every process of the pool keeps its signals blocked and asks for them between jobs. So no
 * system call is interrupted, which libfcgi would take for a failure, and none can be missed.
 */
void signals_block(void);

enum stop_request {
    STOP_NONE,
    STOP_NOW,          /* SIGTERM: after the job in hand */
    STOP_WHEN_DRAINED, /* SIGUSR1: once no request waits, because nobody else will take them */
};

enum stop_request signals_stop_pending(void);

/* A descriptor that is readable once there is a stop request. */
int signals_stop_descriptor(void);

/* For the supervisor: waits up to `millis`, and returns SIGTERM, SIGINT, SIGHUP, SIGCHLD or -1. */
int signals_wait(long millis);
