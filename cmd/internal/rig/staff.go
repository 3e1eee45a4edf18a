package rig

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/pquerna/otp"
	"github.com/pquerna/otp/totp"
)

// ErrHung says that a command had to be killed.
var ErrHung = errors.New("the command hung")

// Staff is what the staff commands print with --json.
type Staff struct {
	UserID        string   `json:"user_id"`
	URI           string   `json:"otpauth_uri"`
	RecoveryCodes []string `json:"recovery_codes"`
}

// Code returns what the user's authenticator shows at a time.
func (s Staff) Code(at time.Time) (string, error) {
	key, err := otp.NewKeyFromURL(s.URI)
	if err != nil {
		return "", err
	}
	return totp.GenerateCode(key.Secret(), at)
}

// Run runs a command beside the server, and returns its standard output. An error holds its standard error.
func (s *Server) Run(stdin string, args ...string) (string, error) {
	var stdout, stderr bytes.Buffer
	cmd := s.Command(args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), &stdout, &stderr
	if err := cmd.Start(); err != nil {
		return "", err
	}
	limit := time.AfterFunc(patience, func() { _ = cmd.Process.Kill() })
	err := cmd.Wait()
	if !limit.Stop() {
		err = ErrHung
	}
	if err != nil {
		err = fmt.Errorf("pbx-auth %s: %w: %s", args[0], err, &stderr)
	}
	return stdout.String(), err
}

// CreateAdmin runs "staff create", with stdin as the password.
func (s *Server) CreateAdmin(email, stdin string) (staff Staff, err error) {
	out, err := s.Run(stdin, "staff", "create", "--email", email, "--role", "admin", "--password-stdin", "--json")
	if err != nil {
		return staff, err
	}
	return staff, json.Unmarshal([]byte(out), &staff)
}
