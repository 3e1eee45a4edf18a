package httpapi

import (
	"context"
	_ "embed"
	"net/http"
)

//go:embed openapi.json
var openAPIDocument []byte

func openAPI(_ context.Context, c call) error {
	send(c.Context, http.StatusOK, openAPIDocument)
	return nil
}

type health struct {
	Status string `json:"status"`
}

func healthy(_ context.Context, c call) error { return reply(c, http.StatusOK, health{"ok"}, nil) }

func (a *api) ready(ctx context.Context, c call) error {
	return reply(c, http.StatusOK, health{"ok"}, a.Ready(ctx))
}
