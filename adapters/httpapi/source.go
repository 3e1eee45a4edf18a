package httpapi

import (
	"net/http"
	"net/netip"
	"slices"
	"strings"
)

// clientAddress returns the nearest address that is not a trusted proxy. It
// reads X-Forwarded-For from the right, since a client writes what it likes on the left.
func clientAddress(r *http.Request, proxies []netip.Prefix) netip.Addr {
	trusted := func(address netip.Addr) bool {
		return slices.ContainsFunc(proxies, func(p netip.Prefix) bool { return p.Contains(address) })
	}
	client := parseHop(r.RemoteAddr)
	if !trusted(client) {
		return client
	}
	for _, hop := range slices.Backward(strings.Split(strings.Join(r.Header["X-Forwarded-For"], ","), ",")) {
		address := parseHop(strings.TrimSpace(hop))
		if !address.IsValid() {
			break
		}
		if client = address; !trusted(client) {
			break
		}
	}
	return client
}

// parseHop takes an address with or without a port or brackets. It returns the zero Addr for anything else.
func parseHop(hop string) netip.Addr {
	withPort, err := netip.ParseAddrPort(hop)
	address := withPort.Addr()
	if err != nil {
		address, _ = netip.ParseAddr(strings.TrimSuffix(strings.TrimPrefix(hop, "["), "]"))
	}
	return address.Unmap().WithZone("")
}
