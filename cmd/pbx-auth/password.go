package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const maxPasswordInput = 4096

func readPassword(cmd *cobra.Command, fromStdin bool) (string, error) {
	if fromStdin {
		return passwordFrom(cmd.InOrStdin())
	}
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("there is no terminal to ask for a password on: pipe it in with --password-stdin")
	}
	password, err := prompt(cmd.Context(), cmd.ErrOrStderr(), "Password: ")
	if err != nil {
		return "", err
	}
	again, err := prompt(cmd.Context(), cmd.ErrOrStderr(), "Again: ")
	if err == nil && again != password {
		return "", errors.New("the two passwords differ")
	}
	return password, err
}

// passwordFrom reads one line, as any editor or shell saves it. Spaces are part of a password.
func passwordFrom(in io.Reader) (string, error) {
	text, err := io.ReadAll(transform.NewReader(io.LimitReader(in, maxPasswordInput), unicode.BOMOverride(encoding.Nop.NewDecoder())))
	if err != nil {
		return "", fmt.Errorf("read the password: %w", err)
	}
	password := strings.TrimRight(string(text), "\r\n")
	if strings.ContainsAny(password, "\r\n\x00") {
		return "", errors.New("standard input must hold the password alone, on one line, in UTF-8")
	}
	return password, nil
}

// prompt reads a line with no echo. On an interrupt it gives the terminal its echo back.
func prompt(ctx context.Context, out io.Writer, label string) (string, error) {
	terminal := int(os.Stdin.Fd())
	state, err := term.GetState(terminal)
	if err != nil {
		return "", err
	}
	fmt.Fprint(out, label)
	defer fmt.Fprintln(out)
	var typed []byte
	done := make(chan error, 1)
	go func() {
		var err error
		typed, err = term.ReadPassword(terminal)
		done <- err
	}()
	select {
	case err := <-done:
		return string(typed), err
	case <-ctx.Done():
		return "", errors.Join(errors.New("interrupted"), term.Restore(terminal, state))
	}
}
