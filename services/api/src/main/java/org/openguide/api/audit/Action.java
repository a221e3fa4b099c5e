package org.openguide.api.audit;

import org.openguide.api.protocol.Word;

/** What an entry of the audit log records. */
public enum Action implements Word {
  MOVED,
  STOPPED,
  CANCELLED,
  WATCHED,
  CAMERA_ALLOWED,
  CAMERA_REFUSED,
  SIGNED_IN,
  JOINED,
  INVITED,
  PAIRED,
  REVOKED,
  CHANGED,
  ACKNOWLEDGED,
  EXPORTED,
  ERASED
}
