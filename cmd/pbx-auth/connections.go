package main

import (
	"net"
	"net/http"
	"sync"
	"time"
)

// connections keeps idle connections from using up the limit and shutting new clients out.
type connections struct {
	limit int

	mu        sync.Mutex
	open      int
	idleSince map[net.Conn]time.Time
}

func newConnections(limit int) *connections {
	return &connections{limit: limit, idleSince: map[net.Conn]time.Time{}}
}

// track is an [http.Server]'s ConnState. At the limit it closes the connection that has been idle longest.
func (c *connections) track(conn net.Conn, state http.ConnState) {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch state {
	case http.StateNew:
		c.open++
	case http.StateIdle:
		c.idleSince[conn] = time.Now()
	case http.StateActive:
		delete(c.idleSince, conn)
		return
	case http.StateClosed, http.StateHijacked:
		c.open--
		delete(c.idleSince, conn)
		return
	}
	if c.open < c.limit {
		return
	}
	var longest net.Conn
	for idle, since := range c.idleSince {
		if longest == nil || since.Before(c.idleSince[longest]) {
			longest = idle
		}
	}
	if longest != nil {
		delete(c.idleSince, longest)
		_ = longest.Close() // The server then reports it closed.
	}
}
