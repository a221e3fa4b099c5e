package org.openguide.api.audit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.protocol.Paging;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "People and devices")
final class AuditRoutes {
  record AuditLog(List<Audit.AuditEntry> entries, @Nullable String next) {}

  private final Audit audit;

  AuditRoutes(Audit audit) {
    this.audit = audit;
  }

  @GetMapping("/api/v1/homes/{id}/audit")
  @Needs(Permission.CARE)
  @Operation(summary = "List who moved, stopped or watched the robot, and who changed what")
  AuditLog listAuditEntries(Caller caller, Paging paging) {
    var page = audit.read(caller.home(), paging);
    return new AuditLog(page.rows(), page.next());
  }
}
