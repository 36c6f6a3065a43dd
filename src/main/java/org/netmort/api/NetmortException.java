package org.netmort.api;

/** Bad input, or a folder that cannot be used. The message names the place and the remedy. */
public final class NetmortException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NetmortException(String message, Throwable cause) {
        super(message, cause);
    }
}
