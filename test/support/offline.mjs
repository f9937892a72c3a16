// `npm test` loads this file first. Those tests start Node hundreds of times and use no network, and
// loading extra certificates can triple the time that Node takes to start.

delete process.env.NODE_EXTRA_CA_CERTS;
