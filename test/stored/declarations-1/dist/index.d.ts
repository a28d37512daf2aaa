/** @appends Tried {@value times} times in {@value $class}. */
export declare function retry(times: number): (...target: unknown[]) => void;
/** Talks to the server. */
export declare class Client {
    readonly limit: number;
    /* addenda:
     * Sends at most {@value limit}.
     * @param body - What to send.
     * @addendum Waits {@value SECONDS} s.
     * @addendum {@when staff} Staff use {@value staffHost}.
     */
    /* addenda {"results":{"{@value limit}":"10","{@value SECONDS}":"30","{@when staff}":false,"{@value staffHost}":"backstage"}} */
    /**
     * Sends at most 10.
     *
     * Waits 30 s.
     * @param body - What to send.
     */
    send(body: string): void;
    /* addenda: Polls. */
    /* addenda {"appended":[{"text":"Tried 3 times in {@value $class}."}],"results":{"{@value $class}":"Client"}} */
    /**
     * Polls.
     *
     * Tried 3 times in Client.
     */
    poll(): void;
    /* addenda: @inheritDoc describe */
    /* addenda {"isFinal":true} */
    /**
     * Checks a host.
     * @param host - Its name.
     */
    ping(host: string): void;
    /* addenda: {@inheritDoc describe} At most {@value limit} times. */
    /* addenda {"results":{"{@value limit}":"10"},"comment":"/**\n * Checks a host. At most {@value limit} times.\n * @param host - Its name.\n *\/"} */
    /**
     * Checks a host. At most 10 times.
     * @param host - Its name.
     */
    trace(host: string): void;
}
/* addenda */
/** Talks to the server. */
export declare class Proxy extends Client {
    /* addenda */
    /**
     * Sends at most 10.
     *
     * Waits 30 s.
     * @param text - What to send.
     */
    send(text: string): void;
    /* addenda */
    /** Polls. */
    poll(): void;
}
//# sourceMappingURL=index.d.ts.map