/*M!999999\- enable the sandbox mode */ 
-- MariaDB dump 10.19  Distrib 10.11.19-MariaDB, for debian-linux-gnu (x86_64)
--
-- Host: localhost    Database: staffd
-- ------------------------------------------------------
-- Server version	10.11.19-MariaDB-0+deb12u1

/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET @OLD_CHARACTER_SET_RESULTS=@@CHARACTER_SET_RESULTS */;
/*!40101 SET @OLD_COLLATION_CONNECTION=@@COLLATION_CONNECTION */;
/*!40101 SET NAMES utf8mb4 */;
/*!40103 SET @OLD_TIME_ZONE=@@TIME_ZONE */;
/*!40103 SET TIME_ZONE='+00:00' */;
/*!40014 SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0 */;
/*!40014 SET @OLD_FOREIGN_KEY_CHECKS=@@FOREIGN_KEY_CHECKS, FOREIGN_KEY_CHECKS=0 */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*!40111 SET @OLD_SQL_NOTES=@@SQL_NOTES, SQL_NOTES=0 */;

--
-- Table structure for table `account`
--

DROP TABLE IF EXISTS `account`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `account` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `revision` bigint(20) NOT NULL DEFAULT 0 COMMENT 'written to lock the row, in a cluster too',
  `email` varchar(254) NOT NULL COMMENT 'lower case',
  `username` varchar(128) NOT NULL COMMENT 'lower case',
  `password_hash` varchar(255) DEFAULT NULL,
  `password_expires_at` bigint(20) DEFAULT NULL,
  `must_change_password` tinyint(1) NOT NULL,
  `address_proven` tinyint(1) NOT NULL COMMENT 'only the reader of this mailbox can know the password',
  `totp_secret` varbinary(128) DEFAULT NULL COMMENT 'encrypted',
  `totp_confirmed_at` bigint(20) DEFAULT NULL,
  `totp_last_step` bigint(20) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `password_set_by` bigint(20) DEFAULT NULL COMMENT 'a member who chose the password, or could have; NULL once the address is proven',
  `factor_unproven` tinyint(1) NOT NULL DEFAULT 0 COMMENT 'the second factor is older than the proof of the address, and not shown since',
  PRIMARY KEY (`id`),
  UNIQUE KEY `email` (`email`),
  UNIQUE KEY `username` (`username`)
) ENGINE=InnoDB AUTO_INCREMENT=61 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `account`
--

/*!40000 ALTER TABLE `account` DISABLE KEYS */;
INSERT INTO `account` VALUES
(1,24633038,'owner@nova.example','nova.owner.36','$argon2id$v=19$m=19456,t=2,p=1$gP31MvXRPoIQTLEsmPTzjA$obReMeH8rMefljttOxaTVT8pOKmlWZZTEy/Ak+EkAEE',NULL,0,1,NULL,NULL,0,1797739561867,NULL,0),
(2,23682682,'nurse@nova.example','nurse','$argon2id$v=19$m=19456,t=2,p=1$bglE7BuZ5tuA5rCMDzCXtg$30s+AgFKr+PE48E4jtmCtyKZ6T04EUh/3+BzVBhUmMg',NULL,0,0,NULL,NULL,0,1797739592147,1,0),
(3,0,'waiting@nova.example','waiting','$argon2id$v=19$m=19456,t=2,p=1$QdJyHSLnCMoyC0eiBIJv1A$PSeGWcd0leg783X++IPNfLTF4jedNZtevh8/EMwu4ww',NULL,0,0,NULL,NULL,0,1797739592286,1,0),
(4,18572246,'suspended@nova.example','suspended','$argon2id$v=19$m=19456,t=2,p=1$3fD4iiw2EX6ipfVYogYvtA$plMjVK+CgCz4TnJSlmL3hKtJ3368eU8UTv5N8+R5UxI',NULL,0,0,NULL,NULL,0,1797739592379,1,0),
(5,28189166,'disabled@nova.example','disabled','$argon2id$v=19$m=19456,t=2,p=1$Y8rkaVui51Z9HE2j/ho+KA$nLqy6QKF+fxzVAOIj9qhb5PUvmm+1qlWuDTWV+JSicM',NULL,0,0,NULL,NULL,0,1797739592467,1,0),
(6,19826050,'leaver@nova.example','leaver','$argon2id$v=19$m=19456,t=2,p=1$dRtQDuzfhcbOFbu6SOyuvQ$6LanJlwrGEmD5CDaTvjTyCIyPyvaJeUjHZoQcST4sHQ',NULL,0,0,NULL,NULL,0,1797739592532,1,0),
(8,0,'0622de32-ea10-4f87-bc09-8669d2304d72@erased.invalid','erased-0622de32-ea10-4f87-bc09-8669d2304d72',NULL,NULL,0,0,NULL,NULL,0,1797739592787,NULL,0),
(9,38138745,'locked@nova.example','locked','$argon2id$v=19$m=19456,t=2,p=1$72CLkJC7Ni107oxXLf9OQg$FQHugg79JsPDafOsOQoQq5RQZyM94ESBCijPJf6ZrVA',NULL,0,0,NULL,NULL,0,1797739592810,1,0),
(10,0,'bcrypt@nova.example','bcrypt','$2y$10$9wyFxsLMj.YwoZEHFTQ.U.o0Dh41yCCsWRI4YYHD2VPwbnki826xe',NULL,0,0,NULL,NULL,0,1797739593270,NULL,0),
(11,0,'unmailed@nova.example','unmailed',NULL,NULL,0,0,NULL,NULL,0,1797739593270,NULL,0),
(12,0,'generated@nova.example','nova.gtest.01','$argon2id$v=19$m=19456,t=2,p=1$bN4Ht9WfRpIekz3jGgUlSA$NrhWcAXGJcuBpFZ6OmcKUiP390027JDO3eMcGZZUpNE',1798344393475,1,1,NULL,NULL,0,1797739593475,NULL,0),
(13,3278800,'forgetful@nova.example','forgetful','$argon2id$v=19$m=19456,t=2,p=1$skMM+AaZObPpgUf677WJRg$ztSR3n3HM2uGVOzu9n9vBJRufUq8X7q+Unc/gWVn+1M',NULL,0,0,NULL,NULL,0,1797739593624,1,0),
(14,37009420,'totp@nova.example','totp','$argon2id$v=19$m=19456,t=2,p=1$SiFCuQjFyUZyFyPpahtNKQ$vPwqDYTsZ7+cePMECA6aXviVOllsEwky2Cgwba50/5o',NULL,0,0,0x02AC641448B6D7C9482FF8327C59DDE746FF621833FA18973B570961AE3C4BC3E132EBD7F93376334F476079E34790FE8A,1797739593985,59924653,1797739593835,1,0),
(15,65991755,'profiled@nova.example','profiled','$argon2id$v=19$m=19456,t=2,p=1$vLnWLWvh/EzpmIum2SWHQw$QRrx8I0daWVzID6XfPLzo/0JGSXP80xKdiIJe5N7U0k',NULL,0,0,NULL,NULL,0,1797739594020,1,0),
(16,5382881,'benched@nova.example','benched','$argon2id$v=19$m=19456,t=2,p=1$hj8kk8jMtf5f4G7kwHvUwA$OLP6ZycCh+Q6V4yMaLnTlOit2baOeyEVpccuVf+dK+I',NULL,0,0,NULL,NULL,0,1797739594133,1,0),
(17,54100481,'rehired@nova.example','rehired','$argon2id$v=19$m=19456,t=2,p=1$XMW/RwFLn/1cm8HNuXHu4Q$AcNXYeZBOBTSTVzhEQ5Toam5bi/TEQck07LozXtFDDE',NULL,0,0,NULL,NULL,0,1797739594192,1,0),
(18,21449897,'limited@nova.example','limited','$argon2id$v=19$m=19456,t=2,p=1$ktBg5ZLuEPNTW2zzhlkRYw$vdrhseo4la3JF5yeSg0LhDJ1/sMJdcEerO3eicdATP4',NULL,0,0,NULL,NULL,0,1797739594268,1,0),
(19,6342640,'raised@nova.example','raised',NULL,NULL,0,0,NULL,NULL,0,1797739594449,NULL,0),
(20,56273733,'raiser@nova.example','raiser','$argon2id$v=19$m=19456,t=2,p=1$Nif/J/1mvLILqs0r4qTYTw$moH46F2GHfq8q4GtPcbICS36e0YKKhGn4bAfxmvuzaE',NULL,0,0,NULL,NULL,0,1797739594681,1,0),
(21,10168677,'puppet@nova.example','puppet','$argon2id$v=19$m=19456,t=2,p=1$YOuGIghIF3pzFtDDYTiKdw$anIna95tLGVCHFGCqFB7ij7D4V9X8Mef6DUHMJwQVc8',NULL,0,0,NULL,NULL,0,1797739594779,17,0),
(22,47569785,'noticed@nova.example','noticed','$argon2id$v=19$m=19456,t=2,p=1$KtkapXB9fjJ5thb+0LE/LA$y7t206HHAEAHs6gZ87WeJjv57E6ho2Cfc1ZRDXEKjKo',NULL,0,0,NULL,NULL,0,1797739594833,1,0),
(23,46205597,'unproven@nova.example','unproven','$argon2id$v=19$m=19456,t=2,p=1$RAynZgRLqqAhexm0ZuncAA$ToTuwKHQzV5zsl0PthmUvVPKOB96VrowU8H6OyBgdMA',NULL,0,1,0x02113E48775075C1BDA9585A42CE91D2E0E19E63C3D888649C52DC6935B01C23958EC516F089C483BEB27D3764EB2C24B7,1797739595120,59924653,1797739594981,NULL,1),
(24,0,'by-key@nova.example','by-key',NULL,NULL,0,0,NULL,NULL,0,1797739595455,NULL,0),
(25,10967043,'pushed@nova.example','pushed',NULL,NULL,0,0,NULL,NULL,0,1797739595624,NULL,0),
(26,50332983,'paused@nova.example','paused','$argon2id$v=19$m=19456,t=2,p=1$L7t6e1fczCbPIEZCGnfWAA$gqFj6w1W3/rTJ+SqIEvp8Fs7BrkrrEx52YfkSegjBZ8',NULL,0,1,NULL,NULL,0,1797739595648,NULL,0),
(27,10118626,'deleted@nova.example','deleted',NULL,NULL,0,0,NULL,NULL,0,1797739595665,NULL,0),
(28,50475033,'keyholder@nova.example','keyholder','$argon2id$v=19$m=19456,t=2,p=1$MbBaL5WKwBSLuHafU7joZA$TL9gOkfYs6x8vsp1svuSPkRWxxGLnF5h2IXRsD+8j6M',NULL,0,0,NULL,NULL,0,1797739595946,1,0),
(29,58679031,'doubted@nova.example','doubted','$argon2id$v=19$m=19456,t=2,p=1$GN1xSb42OJOGGSHOgt0U3g$IJDyZtqDn4IgfMOzH4oU5IgDCyvHW6nNV7Skk7n8Ado',NULL,0,1,NULL,NULL,0,1797739596629,NULL,0),
(30,9098071,'passwordless@nova.example','passwordless','$argon2id$v=19$m=19456,t=2,p=1$b25seSBieSBwYXNza2V5cw$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA',NULL,0,1,NULL,NULL,0,1797739597271,NULL,0),
(31,26451727,'visitor@nova.example','visitor','$argon2id$v=19$m=19456,t=2,p=1$PMBRi+PmeKtg4xRYzJ7EOw$xPkFFODfCMkRzNubiCoUogxaOApWMU0+JxNSGcg5K6Q',NULL,0,0,NULL,NULL,0,1797739597502,1,0),
(32,20223070,'linked@nova.example','linked','$argon2id$v=19$m=19456,t=2,p=1$ot253Kx6l5PsRXJO0AQVHQ$hyymd5fWu3lZ1wd4SDXQzoIRDkbDXFbZUD8uPm4QW/Y',NULL,0,0,NULL,NULL,0,1797739598602,1,0),
(33,16432441,'sole-owner@nova.example','sole.owner.85','$argon2id$v=19$m=19456,t=2,p=1$JigBkX6n29ePjdRBnn4GYg$R6Dv4KWBHAi2eb4z9txcdLJwRHlJmQQJ34r4zxyaFq8',NULL,0,1,NULL,NULL,0,1797739598715,NULL,0),
(34,17640892,'federated@nova.example','federated',NULL,NULL,0,0,NULL,NULL,0,1797739598876,NULL,0),
(35,38396241,'mira-owner@nova.example','mira.owner.32','$argon2id$v=19$m=19456,t=2,p=1$3kM2KqKfTTQgQOjVBfF02w$oHrahRFhLe6qAP20y5umTkPmzFbgIzPi0jxnTyTUPpU',NULL,0,1,NULL,NULL,0,1797739598997,NULL,0),
(36,0,'staff-mailed@nova.example','staff-mailed',NULL,NULL,0,0,NULL,NULL,0,1797739599668,NULL,0),
(37,0,'staff-shown@nova.example','staff-shown',NULL,NULL,0,0,NULL,NULL,0,1797739599921,NULL,0),
(38,29784305,'branch-admin@nova.example','branch-admin','$argon2id$v=19$m=19456,t=2,p=1$4wvw3eiM8OZtfgmt+NLNZA$uWvdRsfeEL3NT9LJn4lOua7eGl3PVVpzZ+COvDno9MM',NULL,0,1,NULL,NULL,0,1797739600556,NULL,0),
(39,0,'outsider@nova.example','outsider',NULL,NULL,0,0,NULL,NULL,0,1797739600974,NULL,0),
(40,59282367,'luna-owner@nova.example','luna.owner.23','$argon2id$v=19$m=19456,t=2,p=1$7AGGsMf5I4bdcUn6TirQdA$wbsv2p4A5rQ6oqTNQtXGAbIUHoUpm91oLYm7qiZxbEo',NULL,0,1,NULL,NULL,0,1797739600997,NULL,0),
(41,49929635,'vega-owner@nova.example','vega.owner.37','$argon2id$v=19$m=19456,t=2,p=1$TwBqnLl+CPlMIlsKck2N7A$mC0rgrN4ZVC3V/aZsOUGsvbO0RbBnzILOe7hb4x8ESg',NULL,0,1,NULL,NULL,0,1797739601826,NULL,0),
(42,0,'h0@nova.example','h0','$P$6VzpFtDUvtTAU7hn5DuSxZoXYjd0s1/',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(43,0,'h1@nova.example','h1','$H$5evnmCNAoJRY3trCXFudg08yuEgn7..',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(44,0,'h2@nova.example','h2','$S$5SomeSaltTH4LvQk/6xTA9CVUsLbM69YKf6M4dthcyeYS2eNJuHA',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(45,0,'h3@nova.example','h3','$wp$2y$04$uuuuuuuuuuuuuuuuuuuuuuj/9govJJYfDSiwtCUdwHoP7lNt7SmKC',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(46,0,'h4@nova.example','h4','$1$Ng6qjw2Y$WnslG6EqJ1R4RPxte.Anr1',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(47,0,'h5@nova.example','h5','$y$j75$pinchpinchpinchpincha1$nnl5UBv4OPwgCOT0IExe5Zl5DQjrvd9UI/e0GgOkQHB',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(48,0,'h6@nova.example','h6','$ldap$MD5$tk1F6iGlialX2pdIdu74xcZ4r7U=',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(49,0,'h7@nova.example','h7','$ldap$SHA1$rOuvKGA3Hr0/7AYy8NhtrP3irjgOoTSm',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(50,0,'h8@nova.example','h8','$ldap$SHA256$mrEE4ZXVB0mrFKl9gk5vxp1BpxTL1z/r8e9KSJR4br1JqRXivLc2pg==',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(51,0,'h9@nova.example','h9','$ldap$SHA512$0uTr8u9OQ6rl/EMQqh/zGepaxv8Tnakg8nxK8RSpxTQDkBQLkyFoC2s4T9qvTKUsGj03zA7BJnmW1zZkjGio5t27N4ZQyrl3',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(52,0,'h10@nova.example','h10','$6$rounds=1000$QFI3AwoXIbjL7Vmb$rtO0BXY5cR3WqI3eGVxqrHO6CSiW5yHHtGJVlqvbhdE3seLGTpIp.NMxR8UTkpnKuKpaDT4cMnx.zacCWE8ER/',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(53,0,'h11@nova.example','h11','$2y$04$uuuuuuuuuuuuuuuuuuuuuu6XtqqZqBYiqjWQwKozhHRebuqsOrMEe',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(54,0,'h12@nova.example','h12','$argon2id$v=19$m=64,t=2,p=1$wrgX4nxPqdV6LyWkFEKIsQ$8gtibve1YLOtIgmP6geyGw',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(55,0,'h13@nova.example','h13','pbkdf2_sha256$900$pinch$02VYwWF+TGCM1ekn9fhwShXjfAAlFD+TAeN0Rqf3KNA=',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(56,0,'h14@nova.example','h14','$werkzeug$1024:8:1$pinch$b0ca3eace2dbfd80ae104587d2117e1a767503f9e3a52006c4676bddda1cf915db18d7a8b9c5bfecfa18202cf3614dd302a6491d6695b27ee476d0e8c7a67999',NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(57,10596736,'gone@nova.example','gone',NULL,NULL,0,0,NULL,NULL,0,1797739603072,NULL,0),
(58,16022421,'starter@nova.example','starter','$argon2id$v=19$m=19456,t=2,p=1$L4ziyCdM9i4lTPZkOJxCtA$1lf2hFk16hcMvg6gDdPOfng5bPwSE1vURsPmYwBH5j8',NULL,0,0,NULL,NULL,0,1797739603717,1,0),
(59,27591869,'temp@nova.example','temp','$argon2id$v=19$m=19456,t=2,p=1$E2TRlULYRSqAd4B32+mHXg$OOk7G5jkuB4k21do/ARghV+yr3PH86QXG6dVDRxDK8g',NULL,0,0,NULL,NULL,0,1797739603767,1,0),
(60,0,'queued@nova.example','nova.qtest.01','$argon2id$v=19$m=19456,t=2,p=1$TDzkN1KGZcYsI8CVq8EM3Q$7Tw9OBpWCAvxBOGk2bMgLn0jzgrZqesbI/0nvQrb+Hg',1798344409313,1,1,NULL,NULL,0,1797739609313,NULL,0);
/*!40000 ALTER TABLE `account` ENABLE KEYS */;

--
-- Table structure for table `api_key`
--

DROP TABLE IF EXISTS `api_key`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `api_key` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `name` varchar(100) NOT NULL,
  `hash` binary(32) NOT NULL,
  `hint` varchar(16) NOT NULL COMMENT 'how the key begins',
  `rank` tinyint(4) NOT NULL,
  `role_id` bigint(20) DEFAULT NULL COMMENT 'NULL gives no permission',
  `unit_id` bigint(20) DEFAULT NULL COMMENT 'below admin, NULL reaches nobody',
  `expires` varchar(40) DEFAULT NULL COMMENT 'a date or a time; with no offset, in the tenant''s zone',
  `created_by` bigint(20) DEFAULT NULL COMMENT 'NULL for the operator',
  `created_at` bigint(20) NOT NULL,
  `used_at` bigint(20) DEFAULT NULL COMMENT 'to within a minute',
  `ended_at` bigint(20) DEFAULT NULL COMMENT 'when it was revoked, or found to have expired',
  `is_revoked` tinyint(1) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  UNIQUE KEY `hash` (`hash`),
  KEY `by_expiry` (`ended_at`,`expires`),
  KEY `tenant_id` (`tenant_id`),
  KEY `role_id` (`role_id`),
  KEY `unit_id` (`unit_id`),
  CONSTRAINT `api_key_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`) ON DELETE CASCADE,
  CONSTRAINT `api_key_ibfk_2` FOREIGN KEY (`role_id`) REFERENCES `role` (`id`) ON DELETE SET NULL,
  CONSTRAINT `api_key_ibfk_3` FOREIGN KEY (`unit_id`) REFERENCES `unit` (`id`) ON DELETE SET NULL
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `api_key`
--

/*!40000 ALTER TABLE `api_key` DISABLE KEYS */;
INSERT INTO `api_key` VALUES
(1,'3298a22f-9815-48d4-91b9-12b1e07047e0',1,'Admin',0x4BE1A832E1EB0C800503B77C229A0B102E17C82D52AADBFADCFCB5E1AC00C0E4,'staffdkey_zh08',4,NULL,NULL,NULL,1,1797739595406,1797739595455,NULL,0),
(2,'2d6edb7e-4aae-466a-99dd-f74226aa46d5',1,'Revoked',0x626F7FDAC2780A7C2045BE04BDCBD75A08918D351A0A9EA108795C85569084C7,'staffdkey_oEwF',5,NULL,NULL,NULL,1,1797739595416,NULL,1797739595444,1),
(3,'d4bb81bd-4d48-460c-8a12-1c6a29232045',1,'Expired',0x4265EEBD518A89D979833AC6C729B13D45DC31D77D3232B60D9D1D2C1E6D4CFC,'staffdkey_Tml8',4,NULL,NULL,'2026-12-20T04:06:38+00:00',1,1797739595421,NULL,1797739598483,0),
(4,'e0d4809c-4ee6-42a5-880d-14e627bdf65a',1,'Scoped',0x17BDAB6E9D5FE47E9CD9E312057D5DD95C535D6551DEB4E8C1BBFE188125FA06,'staffdkey_RTA1',2,5,2,'2099-06-30',1,1797739595428,NULL,NULL,0),
(5,'9d5d5251-9cf6-4cf1-b8a1-04b9e133cda7',5,'Feed',0x785E80F580E62BA7DB54DF41799EC93A109B393F3F93C4C8F056426411E575F1,'staffdkey_7jWb',4,NULL,NULL,NULL,41,1797739609542,1797739609548,NULL,0);
/*!40000 ALTER TABLE `api_key` ENABLE KEYS */;

--
-- Table structure for table `application`
--

DROP TABLE IF EXISTS `application`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `application` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_as_ci NOT NULL,
  `permission` varchar(100) DEFAULT NULL COMMENT 'NULL lets every active member in',
  `require_two_factor` tinyint(1) NOT NULL,
  `site` varchar(300) DEFAULT NULL COMMENT 'the origin behind the gate',
  `launch_url` varchar(500) DEFAULT NULL,
  `client_id` varchar(32) DEFAULT NULL COMMENT 'NULL unless it has redirect URIs',
  `secret_hash` binary(32) DEFAULT NULL COMMENT 'NULL for a public client',
  `redirect_uris` text DEFAULT NULL COMMENT 'separated by spaces',
  `post_logout_uris` text DEFAULT NULL COMMENT 'likewise',
  `backchannel_logout_uri` varchar(500) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  `updated_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  UNIQUE KEY `by_name` (`tenant_id`,`name`),
  UNIQUE KEY `site` (`site`),
  UNIQUE KEY `client_id` (`client_id`),
  CONSTRAINT `application_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `application`
--

/*!40000 ALTER TABLE `application` DISABLE KEYS */;
INSERT INTO `application` VALUES
(1,'c95c7146-f47a-41c0-b6e7-4b753442e752',1,'Wiki','wiki:read',0,'https://wiki.nova.example','https://wiki.nova.example/start',NULL,NULL,NULL,NULL,NULL,1797739597591,1797739597591),
(2,'81f1ffcb-4c75-4169-b62f-9035da7fffbc',1,'Portal',NULL,0,NULL,NULL,'jJ7PdJZU5FPKJk4BQutjSW3j',0x88E5A4F408BE198F53E967B7E5604D46F9700F36DB89FD36CFE9EF842E9DAE7F,'https://client.example/back','https://client.example/bye','http://127.0.0.1:30343/logout',1797739597748,1797739597748),
(3,'3e3596fe-213f-466b-a9d0-65d923bc58ea',1,'Pocket',NULL,1,NULL,NULL,'K7lTPKOH5vq6sagdQaYGYDWa',NULL,'https://client.example/back',NULL,NULL,1797739598034,1797739598034);
/*!40000 ALTER TABLE `application` ENABLE KEYS */;

--
-- Table structure for table `application_entry`
--

DROP TABLE IF EXISTS `application_entry`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `application_entry` (
  `login_id` bigint(20) NOT NULL,
  `application_id` bigint(20) NOT NULL,
  `entered_at` bigint(20) NOT NULL,
  PRIMARY KEY (`login_id`,`application_id`),
  KEY `application_id` (`application_id`),
  CONSTRAINT `application_entry_ibfk_1` FOREIGN KEY (`login_id`) REFERENCES `login` (`id`) ON DELETE CASCADE,
  CONSTRAINT `application_entry_ibfk_2` FOREIGN KEY (`application_id`) REFERENCES `application` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `application_entry`
--

/*!40000 ALTER TABLE `application_entry` DISABLE KEYS */;
INSERT INTO `application_entry` VALUES
(13,3,1797739598051),
(16,1,1797739597740),
(16,2,1797739598024),
(26,2,1797739608892);
/*!40000 ALTER TABLE `application_entry` ENABLE KEYS */;

--
-- Table structure for table `audit_count`
--

DROP TABLE IF EXISTS `audit_count`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `audit_count` (
  `tenant_id` bigint(20) NOT NULL,
  `actor_id` bigint(20) NOT NULL COMMENT '0 for all',
  `period` bigint(20) NOT NULL COMMENT 'its start',
  `entries` bigint(20) NOT NULL,
  PRIMARY KEY (`tenant_id`,`actor_id`,`period`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `audit_count`
--

/*!40000 ALTER TABLE `audit_count` DISABLE KEYS */;
INSERT INTO `audit_count` VALUES
(1,-1,1797739200000,19),
(1,0,1797739200000,234),
(1,1,1797739200000,139),
(1,2,1797739200000,1),
(1,7,1797739200000,1),
(1,8,1797739200000,5),
(1,12,1797739200000,1),
(1,13,1797739200000,3),
(1,14,1797739200000,7),
(1,16,1797739200000,1),
(1,17,1797739200000,5),
(1,19,1797739200000,2),
(1,20,1797739200000,2),
(1,21,1797739200000,3),
(1,22,1797739200000,5),
(1,25,1797739200000,3),
(1,27,1797739200000,4),
(1,28,1797739200000,4),
(1,29,1797739200000,4),
(1,30,1797739200000,3),
(1,31,1797739200000,2),
(1,37,1797739200000,4),
(1,38,1797739200000,1),
(1,40,1797739200000,1),
(2,0,1797739200000,11),
(2,32,1797739200000,4),
(2,33,1797739200000,4),
(3,0,1797739200000,7),
(3,34,1797739200000,4),
(4,0,1797739200000,6),
(4,39,1797739200000,4),
(5,-5,1797739200000,1),
(5,0,1797739200000,31),
(5,41,1797739200000,26);
/*!40000 ALTER TABLE `audit_count` ENABLE KEYS */;

--
-- Table structure for table `audit_entry`
--

DROP TABLE IF EXISTS `audit_entry`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `audit_entry` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) DEFAULT NULL COMMENT 'NULL for a failed login that names no tenant',
  `at` bigint(20) NOT NULL,
  `actor_id` bigint(20) DEFAULT NULL COMMENT 'a member',
  `unit_id` bigint(20) DEFAULT NULL COMMENT 'whose scope the entry is in',
  `action` varchar(64) NOT NULL,
  `resource_type` varchar(32) NOT NULL,
  `resource_id` varchar(64) DEFAULT NULL,
  `status` varchar(8) NOT NULL,
  `source` varchar(16) NOT NULL COMMENT 'the API, or cli or jobs',
  `request_id` varchar(128) NOT NULL,
  `ip_address` varchar(64) NOT NULL,
  `user_agent` varchar(255) NOT NULL,
  `details` mediumtext NOT NULL COMMENT 'a JSON object',
  `key_id` tinyint(3) unsigned NOT NULL DEFAULT 0,
  `mac` binary(32) NOT NULL DEFAULT '\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0',
  `salt` binary(16) DEFAULT NULL COMMENT 'of the digest of ip_address, user_agent and details; NULL once erased',
  `erasure` varbinary(65) DEFAULT NULL COMMENT 'then that digest, a key id, and a signature of what is left',
  `is_pending` tinyint(1) NOT NULL DEFAULT 1 COMMENT 'until the sealer has come to it',
  `is_rejected` tinyint(1) NOT NULL DEFAULT 0 COMMENT 'by the sealer, as not authentic',
  PRIMARY KEY (`id`),
  KEY `by_pending` (`is_pending`,`is_rejected`),
  KEY `by_resource` (`tenant_id`,`resource_id`,`at`,`id`),
  KEY `by_time` (`tenant_id`,`at`,`id`,`unit_id`),
  KEY `by_actor` (`tenant_id`,`actor_id`,`at`,`id`,`unit_id`)
) ENGINE=InnoDB AUTO_INCREMENT=294 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `audit_entry`
--

/*!40000 ALTER TABLE `audit_entry` DISABLE KEYS */;
INSERT INTO `audit_entry` VALUES
(1,'30bd3445-63ab-4cde-9fcb-7a86b96d9d26',1,1797739561867,NULL,NULL,'create_tenant','tenants','nova','success','cli','','','','{\"changes\":{\"name\":\"Nova\",\"time_zone\":\"Europe/Rome\",\"language\":\"en\",\"username_prefix\":\"nova\",\"frontend_url\":\"https://app.nova.example\",\"allowed_origins\":\"https://app.nova.example\",\"scim_invites\":true,\"hosts\":\"nova.localhost\"},\"previous\":{\"name\":null,\"time_zone\":null,\"language\":null,\"username_prefix\":null,\"frontend_url\":null,\"allowed_origins\":null,\"scim_invites\":false,\"hosts\":\"\"}}',1,0xC82E5E6AD18660536F57CDB137A817EF8B749B53C9E238DC686153B86C004C3E,0x1417C4AEFDFB14A4CDBF35D2AA9A511E,NULL,0,0),
(2,'51ceae08-b9f4-4cc0-a1cb-c52db7b1d8b5',1,1797739561867,NULL,NULL,'create_user','users','a1f9003f-92ae-4bfc-bac7-633f030ac004','success','cli','','','','{\"changes\":{\"email\":\"owner@nova.example\",\"username\":\"nova.owner.36\",\"first_name\":\"Owner\",\"rank\":\"owner\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',1,0x683910FB739C129C6C1C92571516E9BEC59E60F263BE082A1AAE35F15D3DAD2B,0xE352E883FDAC2A2925A8148C9E45658E,NULL,0,0),
(3,'553b3771-2031-488f-b01e-7afb71f91d1d',1,1797739561924,1,NULL,'login_success','users','a1f9003f-92ae-4bfc-bac7-633f030ac004','success','ctrl','416c2093d378d59ce42cc5ff9e892e37','127.0.0.1','record','{}',1,0x59C99E65C3D08470CB4501467FFCB4B44DDD3843C4E091FDD8AA08A3A87CB532,0xCC9CB865495AE505AE51240150F27B99,NULL,0,0),
(4,'27b83054-78c5-4920-a43c-90cfe77f6547',1,1797739561977,1,NULL,'change_password','users','a1f9003f-92ae-4bfc-bac7-633f030ac004','success','directory','6e8932b094a6dc994117ea523f7e1a46','127.0.0.1','record','{}',1,0x3E998FAE6CEE165AC7BE21139D6C471151C56CBF333BD32F0E93B49203F83304,0xF5EF711B2B4295D3855538C9003138B4,NULL,0,0),
(5,'ba769c88-a475-48d1-a592-486cadb56bd1',NULL,1797739562115,NULL,NULL,'rotate_key','keys',NULL,'success','cli','','','','{}',1,0x7CCED1FF3593378FA2F7F8FD27A450984AC9917F6647BD3AB1D111618D34B1BA,0xE2765AE1D83D277D63F19E4E8C1A46F2,NULL,0,0),
(6,'a2ad3d72-5ca1-4eb5-959b-589e3bdbb091',NULL,1797739591645,NULL,NULL,'retire_keys','keys',NULL,'success','cli','','','','{}',2,0x21CEB640A692234D841E009A192F4C7CEEABBA98F138B0C77306296A4A1527FA,0x5B7A94AD5D9C1FEE8F125F93AAA172D4,NULL,0,0),
(7,'8d0cce2d-b956-4fbe-affb-f90f52d9ef41',1,1797739592039,1,NULL,'login_success','users','a1f9003f-92ae-4bfc-bac7-633f030ac004','success','ctrl','941d5e74ebb4c6f2663376deddffc61c','127.0.0.1','record','{}',2,0x7C403E437A0F5C05E94D42C7062A731B1F8048A541E0168D890521D00E60EC22,0x036D87F515AE06FD12603C53552AEB70,NULL,0,0),
(8,'182570de-2e6e-49fa-98c1-b8b7fa4b25ec',1,1797739592100,1,1,'create_center','centers','c317a23f-5f7f-4884-bf13-922532fc5e0f','success','directory','2e754f46aba191bb3cffbe61ee6cc379','127.0.0.1','record','{\"changes\":{\"center_code\":\"LAZI\",\"name\":\"Lazio\",\"center_type\":\"Regional\",\"city\":\"Lazio\",\"is_active\":true},\"previous\":{\"center_code\":null,\"name\":null,\"center_type\":null,\"city\":null,\"is_active\":false}}',2,0x928B18F7153039D8652D9A362F0242242EC90E38DCD3C636AC9C7C8AE0100A7F,0x766FBD754223D287A2A254AA195E54ED,NULL,0,0),
(9,'bd9ce93e-f694-4957-bf78-729975d45f0f',1,1797739592109,1,2,'create_center','centers','ed22d5f9-d325-48a6-8c71-54ad046e2b6e','success','directory','9c6fc5be33753cfe396ed75f0144f86c','127.0.0.1','record','{\"changes\":{\"center_code\":\"ROMA\",\"name\":\"Roma\",\"center_type\":\"Municipal\",\"parent_center_id\":\"c317a23f-5f7f-4884-bf13-922532fc5e0f\",\"city\":\"Roma\",\"is_active\":true},\"previous\":{\"center_code\":null,\"name\":null,\"center_type\":null,\"parent_center_id\":null,\"city\":null,\"is_active\":false}}',2,0xB58CEAB2C8905C24DD54FBE78359C070F0B4D58A5C56BD7C6FAF1DFE404D46E4,0x97A88F0C395A8BC3E333756EC3180028,NULL,0,0),
(10,'d3bd3440-ebf4-4653-9dae-1a2fdd4c9e0e',1,1797739592125,1,3,'create_center','centers','e7355ca8-7baa-4078-ad1b-e1cecdd286e8','success','directory','dcbc3d510f197ad220ea45253c416f15','127.0.0.1','record','{\"changes\":{\"center_code\":\"TIVO\",\"name\":\"Tivoli\",\"center_type\":\"Municipal\",\"parent_center_id\":\"c317a23f-5f7f-4884-bf13-922532fc5e0f\",\"city\":\"Tivoli\",\"is_active\":true},\"previous\":{\"center_code\":null,\"name\":null,\"center_type\":null,\"parent_center_id\":null,\"city\":null,\"is_active\":false}}',2,0xAED67AFA47F91B4A38B53D7FF743BE0B55C3F374E49A3EEAA0D82C6770D273E8,0xF9149B823418114EB16E9369E4BAA4E6,NULL,0,0),
(11,'439498d9-8130-4efd-aac6-3e7d56dc3b8a',1,1797739592136,1,4,'create_center','centers','f144b229-3abf-43ac-8b7a-c23e2db36623','success','directory','10809060c88f1fd108f240e87a640c96','127.0.0.1','record','{\"changes\":{\"center_code\":\"PALE\",\"name\":\"Palermo\",\"center_type\":\"Municipal\",\"city\":\"Palermo\",\"is_active\":true},\"previous\":{\"center_code\":null,\"name\":null,\"center_type\":null,\"city\":null,\"is_active\":false}}',2,0xAA76D15D5C8B69DCC0ACDFE3C1116BC267C7DC8B35240BE8CC145889A0270AAB,0x1453F07094F68974085A417A7B1DB1F4,NULL,0,0),
(12,'c137dadc-7965-43f4-802c-fb08a8044636',1,1797739592140,1,NULL,'create_role','roles','eb9446ad-7e14-4144-9fff-55497c86ee08','success','directory','56d214cf10786f17adf9519c263227f4','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\",\"role_name\":\"Nurse\",\"role_category\":\"Medical\",\"permissions\":\"donors:view\"},\"previous\":{\"role_code\":null,\"role_name\":null,\"role_category\":null,\"permissions\":null}}',2,0xE0BAFE1979F2A56562AA7997EFC9A4D64CB92526EDA91568CC4420284CA8BE15,0x814FE1AEEC9303996ED658FB51875C5D,NULL,0,0),
(13,'ddd8b50c-3678-41ac-ab13-ca230a8e90e8',1,1797739592144,1,NULL,'create_role','roles','46eb92f9-2757-4ab3-8d81-f6c666ca9214','success','directory','5355fab1ed48781b4ce9b89b0fbad524','127.0.0.1','record','{\"changes\":{\"role_code\":\"LEAD\",\"role_name\":\"Lead\",\"role_category\":\"Medical\",\"permissions\":\"staff:view\"},\"previous\":{\"role_code\":null,\"role_name\":null,\"role_category\":null,\"permissions\":null}}',2,0x71DE742544C7B258189EB934D17A209EDCC3069E704F113EE7FC1B2BC62C01AF,0xCA6BE8EAE0098D92716A1D6ADE84B530,NULL,0,0),
(14,'3f66dec3-f378-4040-8a69-67e21123e876',1,1797739592147,1,2,'create_user','users','9049cef7-93d8-4540-ac69-893bb7c66ec9','success','directory','0ef6ce97e11d3a041b5db4489031bda9','127.0.0.1','record','{\"changes\":{\"email\":\"nurse@nova.example\",\"username\":\"nurse\",\"first_name\":\"José 😀\",\"last_name\":\"Ñúñez\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0x44C667B7D5095254103CEDCFF76D939CDE9B071805CB194AA69FC6443B3CF95D,0x892EFC634C0DB299FC7CA555F005ABA8,NULL,0,0),
(15,'09ff39fe-7024-489d-a263-386d060cf2e7',1,1797739592231,1,2,'user_status_active','users','9049cef7-93d8-4540-ac69-893bb7c66ec9','success','directory','e5d8390b2cb67fac6ae6258c862bd815','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x2C43974EEAA9568EB371F9AEA2F9D16E4F90E183013D9663EE900F5E94B1B4DF,0x8504A66E97D0C15DE0586D6232409D8F,NULL,0,0),
(16,'521683b3-bd0d-4475-a9ae-b6c0f56bd149',1,1797739592231,1,2,'assign_role','users','9049cef7-93d8-4540-ac69-893bb7c66ec9','success','directory','e5d8390b2cb67fac6ae6258c862bd815','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0xDE7F60501CA098CC73C9A58A39B84B60AA7B058FEE962756D07B02F8243AF1A9,0x3D6025403789C57B491CA2CA0DF0D225,NULL,0,0),
(17,'c155fa69-9a2c-46e9-9839-2417da6c54a0',1,1797739592275,1,2,'assign_role','users','9049cef7-93d8-4540-ac69-893bb7c66ec9','success','directory','0289ae1cf8070dd2d120458b5827546a','127.0.0.1','record','{\"changes\":{\"role_code\":\"LEAD\",\"LEAD.expires_at\":\"2099-06-30T21:59:59.999Z\"},\"previous\":{\"role_code\":null,\"LEAD.expires_at\":null}}',2,0xFF9D5A5923ACFC649188653AD9120256C378A7E22422EC4B786BABC62B9E1229,0x7560D96B711D356F725F8C8B8F49D39A,NULL,0,0),
(18,'3291c0fa-6289-4038-af95-67ef3deaa636',1,1797739592286,1,4,'create_user','users','29d6edbc-b035-4455-a29c-58af641e6b0c','success','directory','aef675a8c553b624b56abf9048069b77','127.0.0.1','record','{\"changes\":{\"email\":\"waiting@nova.example\",\"username\":\"waiting\",\"first_name\":\"Waiting\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"PALE\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0x9661E6170115B06711FEAED34B3DB0A212D629F2D4EBB94569D21CB6E58F5CD3,0x8CC9DA7CF25A8D3CC666E96BDA4835EB,NULL,0,0),
(19,'32d59abf-8a3e-4707-b2ea-a3c323a37687',1,1797739592379,1,2,'create_user','users','77c8a482-f50b-4d7b-bf75-602318b5ecca','success','directory','d11fe20e58ded0ed52ff9e35223be574','127.0.0.1','record','{\"changes\":{\"email\":\"suspended@nova.example\",\"username\":\"suspended\",\"first_name\":\"Suspended\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xC19892B3B379E0E325F26069E1F6341C9B751EFFCA030D35B9F18AAAF564D824,0x571300036F5ECB2FF159F6CF14982576,NULL,0,0),
(20,'1603bd4f-fa2a-4dee-ad2e-41b9dfdd9e3a',1,1797739592438,1,2,'user_status_active','users','77c8a482-f50b-4d7b-bf75-602318b5ecca','success','directory','22b30a35f69ed4c24442b3034f2580d1','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0xD89095DC05E0FC30DC39DC90CB5A84CEFDFB39F03F12AB52B10026BB1DB06CD8,0xAD86F840875F357B1B9D8335B2CE70D3,NULL,0,0),
(21,'e8f85cf6-59ce-4149-b607-792b71d84606',1,1797739592438,1,2,'assign_role','users','77c8a482-f50b-4d7b-bf75-602318b5ecca','success','directory','22b30a35f69ed4c24442b3034f2580d1','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x6371A140BA2656766684E4048C74C2E60D63A0C054100633C4DB5E66C8B485F3,0xAF59A8437C88A306210E7BAECD5B3D6A,NULL,0,0),
(22,'f8c99f19-3bca-4e64-99c0-b977c7245b3a',1,1797739592449,1,2,'user_status_suspended','users','77c8a482-f50b-4d7b-bf75-602318b5ecca','success','directory','3a237e1fd3fe5a53bf09adede51cb9c7','127.0.0.1','record','{\"changes\":{\"status\":\"suspended\"},\"previous\":{\"status\":\"active\"}}',2,0x2F9052F1DA88F5B252F4B4DE2058DF706A49D4DEE2ADDBDE3FFA9E01BCB5D417,0x8AB9C3205086FEE99B6B352CA77536ED,NULL,0,0),
(23,'a07f20d8-c272-4780-b9ce-4c72ad5fc3ae',1,1797739592467,1,2,'create_user','users','ac2e3321-3c4f-4a48-a5d2-2b800cd558dd','success','directory','fbfb7b4ed56616d81eb1245a376e216d','127.0.0.1','record','{\"changes\":{\"email\":\"disabled@nova.example\",\"username\":\"disabled\",\"first_name\":\"Disabled\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xE6C8B2C4931D3559CBBC7C35112A6480EA328646DD4B54F71F7228311DE2F43F,0x1CA303D9E467751DB18296E1D30A03A5,NULL,0,0),
(24,'5c8cc7b3-646a-41d4-97c4-3154d5227e9e',1,1797739592517,1,2,'user_status_active','users','ac2e3321-3c4f-4a48-a5d2-2b800cd558dd','success','directory','d8c78874be7964837bfa4d8f59ceb3ec','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x9647DB00E8E70EB0B668C158D20EA692FAD5C9FDB2F8427D8D54D102D1151AE4,0x9DD12BA718A4E93F9CD9EBEF0475133A,NULL,0,0),
(25,'9e71e66e-9833-456d-a5e6-7b1b0e44e06b',1,1797739592517,1,2,'assign_role','users','ac2e3321-3c4f-4a48-a5d2-2b800cd558dd','success','directory','d8c78874be7964837bfa4d8f59ceb3ec','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x97377ADA40C3256CE4B55119A44D7396F83E364C2B799FEA7B0A046A2E97B6FA,0x765469787C9B766E44526DCC559040B8,NULL,0,0),
(26,'a23d3237-953e-4b0c-8df5-f19fc1dc7ff9',1,1797739592526,1,2,'update_user','users','ac2e3321-3c4f-4a48-a5d2-2b800cd558dd','success','directory','d45158cae123d844ed1f73d9e7d1611f','127.0.0.1','record','{\"changes\":{\"leave_date\":\"2099-06-30\"},\"previous\":{\"leave_date\":null}}',2,0x5743D3DA73DF87995CE5C5CB004DC9585C834DAF83EA9E9E0CC903D8FB2A0E6B,0xC4F3BE2EAE70B7D020DC840473BF61C9,NULL,0,0),
(27,'ba98735c-99c5-4036-8466-1caec2d776c9',1,1797739592528,1,2,'deactivate_user','users','ac2e3321-3c4f-4a48-a5d2-2b800cd558dd','success','directory','97c9319ca4c05ba927df88dc22d4b178','127.0.0.1','record','{\"changes\":{\"status\":\"disabled\"},\"previous\":{\"status\":\"active\"}}',2,0x8B1944C8BB9E3891835296C90E769134A2E179909EC53952E0798A6C077EDCAA,0xF283323F02C20F4C0C3F3BB5BBEE6EDA,NULL,0,0),
(28,'2b6145f3-f40c-466e-844b-3204ee0d2d2c',1,1797739592532,1,2,'create_user','users','ba8357fe-0aec-4ea1-9806-a18eb4e3fd83','success','directory','e85d80cb3db99d4f2d2166660fafe2a4','127.0.0.1','record','{\"changes\":{\"email\":\"leaver@nova.example\",\"username\":\"leaver\",\"first_name\":\"Leaver\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0x86A7D1A1A4432B1F9F1B5C064728AA0C046105F997FAA2360ED583E66328BDF0,0x255058E2C41147B1C5FF70CF7A125ECA,NULL,0,0),
(29,'ca527310-8c4c-41a2-8f59-ee1a20d407bf',1,1797739592643,1,2,'user_status_active','users','ba8357fe-0aec-4ea1-9806-a18eb4e3fd83','success','directory','25f579e8c74ae406c6437209d1446a37','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x6DFBC838EAF1970BE81EC22139A741244B56380F0EBF9D85FA9562A8053117B0,0x5E39ED6017336FFDA4BFB1594AAD4A98,NULL,0,0),
(30,'9e973dcd-0635-4739-944a-f33b9e320015',1,1797739592643,1,2,'assign_role','users','ba8357fe-0aec-4ea1-9806-a18eb4e3fd83','success','directory','25f579e8c74ae406c6437209d1446a37','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x81F9803ECAA3161490AF17B76E48C95507DACBD9ABFC0C0437B2F005DF27135B,0x08F394C3FB8E9C8A293BD695F4C66E4E,NULL,0,0),
(31,'d7dd1f4b-298b-471f-90c9-45bc40c24d7b',1,1797739592645,1,2,'deactivate_user','users','ba8357fe-0aec-4ea1-9806-a18eb4e3fd83','success','directory','8cffc3177566e8a4af2a657bca185086','127.0.0.1','record','{\"changes\":{\"status\":\"disabled\",\"start_date\":\"2019-01-07\",\"leave_date\":\"2020-03-31\"},\"previous\":{\"status\":\"active\",\"start_date\":null,\"leave_date\":null}}',2,0x3455D68D68146429B8C6EF8CEB5E2A143912BF5836C3A3FCE475B8E660934B76,0x331A85D2778D8B5E9EA5E5A00092A330,NULL,0,0),
(32,'18474578-a63d-4f61-9456-5303c4787aba',1,1797739592645,1,2,'remove_role','users','ba8357fe-0aec-4ea1-9806-a18eb4e3fd83','success','directory','8cffc3177566e8a4af2a657bca185086','127.0.0.1','record','{\"changes\":{\"role_code\":null},\"previous\":{\"role_code\":\"NURSE\"}}',2,0x4B3A82C10F086A3F6841AAFFA35673F54D7605BA2AC64344BE95A91E9446366D,0x7BA6B8A2A1F40CAB22B571D287B5559A,NULL,0,0),
(33,'c1fdd8b9-80bb-4069-9a4e-60cf96b5bef4',1,1797739592645,1,2,'user_left','users','ba8357fe-0aec-4ea1-9806-a18eb4e3fd83','success','directory','8cffc3177566e8a4af2a657bca185086','127.0.0.1','record','{\"changes\":{\"permissions\":null,\"left_on\":\"2020-03-31\"},\"previous\":{\"permissions\":\"donors:view\",\"left_on\":null}}',2,0x8EF37CCC333A480B3B969FE86C212299D8220C806587C29B12B477D0E313ACA4,0x58FC01BF78559EACE0D0EB3C45BBF0DD,NULL,0,0),
(34,'510ff029-6ace-4a33-8125-11c55d67ff3f',1,1797739592668,1,2,'create_user','users','0622de32-ea10-4f87-bc09-8669d2304d72','success','directory','8475d6aa11b2ba70aa6a563fa2adef78','127.0.0.1','record','{\"erased\":true}',2,0xD757D2DECAD4B1077519F90143F98D361B47CB5B1A5B42E079EB110BF47FDD63,NULL,0x06E97A4D921F4B1F3166B29CB87A17DF05365C596EC17E946E49A720E8D6559F02CB866BD2E3E64A7A2F65EB1D1A8300AFF5299D9EF1AB2AB35D10F99B23B5AAA1,0,0),
(35,'4e102462-95e0-41ef-ac72-addf6c221e09',1,1797739592742,1,2,'user_status_active','users','0622de32-ea10-4f87-bc09-8669d2304d72','success','directory','5e0e56288148efd9d2e9a1941e45ecbb','127.0.0.1','record','{\"erased\":true}',2,0x5D6459B59B6ECFB20098799BD7251B6C2E3488460916D2E467384AFEA0347DEE,NULL,0x2496720A934202F90B9F0BDD722D37C17264E18C985CDFE7D5EC1F93E5DA2BA5020DDC6C39786F56AAC07CDBE956976F9CDEA3D1003AE6327F208DD172C8F940BF,0,0),
(36,'620a061e-a354-44ca-adbd-a7d4f5bf1c6e',1,1797739592742,1,2,'assign_role','users','0622de32-ea10-4f87-bc09-8669d2304d72','success','directory','5e0e56288148efd9d2e9a1941e45ecbb','127.0.0.1','record','{\"erased\":true}',2,0xF049006F192194C93E298EF0659B6DF6D454597C0DAF48A4CBA0577EFBEF8CA3,NULL,0x00CA84421E2156CF307043E0630C59F5301C30345F789BA3259F4FB687E651CE02AE3340455C58E75F48C07A436FC936B9BC04A6DDF16E6E519D203E1D35EEB16F,0,0),
(37,'807c2dc5-a393-42a1-a128-41deb32c9327',1,1797739592752,7,2,'login_success','users','0622de32-ea10-4f87-bc09-8669d2304d72','success','ctrl','9954458cff4660be59ee7451c41130f3','','','{\"erased\":true}',2,0xC986E4AF6B773BB052A9A8BDAF64BF492272A59EAE386A3B204C874C5CB7625A,NULL,0x274B3FB267D9B955E14BB0621E66C41FE4E224A29B639855315E020E8ACA4C710282778E1B2169DA62CB44D1798CAD4F14DF9FC03F4093466F03C61AE10F7AA3A2,0,0),
(38,'a6b4b85f-9b31-46e8-9857-ee1bfdff86c7',1,1797739592780,1,2,'deactivate_user','users','0622de32-ea10-4f87-bc09-8669d2304d72','success','directory','e8309fa321e1e14b5fb78538acb5b283','127.0.0.1','record','{\"erased\":true}',2,0x63788A5196B5CF7E14DCF8FCC0B79A301CAAD9F758034EB02B92CEE05739F685,NULL,0x59433D268538EDAE898E05EC5D2C3053092108FF2359FAA17BFC60EAF834958C027EEC8D8D7CBE8552A06314CEB807AE41CB2651B010D1DE1B2290F65B9CC9EB52,0,0),
(39,'a1ae3c72-ab78-4f1a-8263-a964a0e31bd1',1,1797739592787,1,2,'remove_role','users','0622de32-ea10-4f87-bc09-8669d2304d72','success','directory','cd35c80a59ffd174d7bcb0b08d9f8eab','127.0.0.1','record','{\"erased\":true}',2,0x1C9ECE8CADBD977358D04CDA76793BE512C03745EA3C9DE5A8D2817219FD6723,NULL,0xF82E2E3BD3426FB2E397D7ADA000B98B2C85A8317D8CB9D506E4D81AA8206B5702F8131412194A4C0EFBAAB5EB4F169D81EB2925302545724F0E30F3EFBF6EAB0B,0,0),
(40,'4fbf26ce-43ff-41b2-babd-c9ae612c92a7',1,1797739592787,1,2,'erase_user','users','0622de32-ea10-4f87-bc09-8669d2304d72','success','directory','cd35c80a59ffd174d7bcb0b08d9f8eab','127.0.0.1','record','{}',2,0x591FFA1D5120760C6DA6C6B7910722D138B97B0160A105A6693253F02A4E21E4,0xFED1395C7F4D6046A19A8447358F2677,NULL,0,0),
(41,'223b7339-20fb-4554-95d7-0c46b41df5ec',1,1797739592810,1,2,'create_user','users','da972441-4051-4a3f-a2ae-acfb159daaff','success','directory','6c07fbc6a223e5d7dde6f0e67df27fcc','127.0.0.1','record','{\"changes\":{\"email\":\"locked@nova.example\",\"username\":\"locked\",\"first_name\":\"Locked\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0x6E8F170387E3B5C801D1490C545EE8C1824E025F2667F5F6786B0B471E863843,0x0F2EFBE314372F4DECA08F740571863E,NULL,0,0),
(42,'9a511027-7e7e-4350-8c77-9344de562428',1,1797739592872,1,2,'user_status_active','users','da972441-4051-4a3f-a2ae-acfb159daaff','success','directory','fe3e368e03835eb95caf49102a0ac451','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x813997A937494C73714A6112B05C438B09A03F85AD05CD034996EA053BCA1A8C,0xA629B52E406ADC02E9E61FC4AE17BA3A,NULL,0,0),
(43,'13b6aa6d-06fb-419e-9e8d-6efa152beb40',1,1797739592872,1,2,'assign_role','users','da972441-4051-4a3f-a2ae-acfb159daaff','success','directory','fe3e368e03835eb95caf49102a0ac451','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x042EC61A4BBDFFC4806BD1CA1707C30F3726AA35C032A0BA51E889890E2F6555,0x5C423D82E7CC1A22160276A4642DE8AC,NULL,0,0),
(44,'06fbb304-7133-41b7-87dc-f14665885036',1,1797739592884,8,2,'login_attempt','users','da972441-4051-4a3f-a2ae-acfb159daaff','failure','ctrl','6dd4bc8a393d300b7cfb966d2cd4e25e','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',2,0xFEC297C18655CB9D4AEC1D52C4241ACB71565F89CBFB5E788992755C6681C039,0x1A7EA127829C5021CB5ED492E7EB3EF6,NULL,0,0),
(45,'bff7ce00-497b-4f35-8019-9b476a6eed57',1,1797739592945,8,2,'login_attempt','users','da972441-4051-4a3f-a2ae-acfb159daaff','failure','ctrl','aa5706b5711fc881be0dd17c881639cb','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',2,0xA22CC7B10A8683B7495E95D867FAC7A9CCD1BBFB43FCDE15F01472BF053AC132,0x4EF04AAE8DA33208B75CE3BB2AFDE64D,NULL,0,0),
(46,'0ca84868-5da8-4858-aa78-0cb074c48f68',1,1797739592996,8,2,'login_attempt','users','da972441-4051-4a3f-a2ae-acfb159daaff','failure','ctrl','2ee0026809167cc97dc353b1e837505c','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',2,0x8EF8C87039302D9E4285E66E6052626876633C3479B033DA95FF32886AF808DD,0x6ABA65C97C745163C73FB85751119169,NULL,0,0),
(47,'8a733787-bb6a-4ff3-b557-db70d794c0c5',1,1797739593044,8,2,'login_attempt','users','da972441-4051-4a3f-a2ae-acfb159daaff','failure','ctrl','8ba50e24c18a867696fbbc162a0acadc','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',2,0x7F93B51AA56046DE3FC733141841FA6D4046AE34F914D4391A99040C1CB5CE6A,0x4654D100113AEEB3748A4DD63A143655,NULL,0,0),
(48,'235b77ad-03f2-4bd9-b798-82f2ae71e71c',1,1797739593092,8,2,'login_attempt','users','da972441-4051-4a3f-a2ae-acfb159daaff','failure','ctrl','6f1fb4e47cc326706c24f5ff0c3da267','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',2,0xC8165661FA07F3D2227625BB5120B25905E9E10D117F6C1F3B853A802E7F0E92,0x118150F72F2A324C418DC277F0ABF286,NULL,0,0),
(49,'e7d1d744-6c32-4b89-aa7f-fdd3fb548785',1,1797739593261,1,NULL,'start_import','imports','46a2de95-f6e2-48f3-91a9-990a992412e3','success','directory','934b30bb23c41a290758671de4d66798','127.0.0.1','record','{\"total\":2,\"created\":0,\"updated\":0,\"skipped\":0,\"disabled\":0}',2,0x6E394323AAA8E370C5E9396463199515A0A9E2957EB4A44D30809A98ACCC0B4D,0x967D6D4F3056262CE3FF5387438557BA,NULL,0,0),
(50,'342e8fbe-143c-4d31-ae15-9f396b9b636b',1,1797739593270,1,2,'create_user','users','79c39250-3af8-4494-8ba0-46cfd483561d','success','jobs','46a2de95-f6e2-48f3-91a9-990a992412e3','','','{\"changes\":{\"email\":\"bcrypt@nova.example\",\"username\":\"bcrypt\",\"first_name\":\"Old\",\"last_name\":\"Hash\",\"rank\":\"operator\",\"status\":\"active\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xC26D973DC132CEF950DCB18F8BC9922A24FAFD5F90235CD0B4469F10A7E164DD,0xFD91F01759AA9F31FE139A262507CCFD,NULL,0,0),
(51,'140d7107-2e9a-4ca8-a151-821d3794b20d',1,1797739593270,1,2,'create_user','users','8fca025c-8a03-42b8-a45e-6d4ae1bd2e6f','success','jobs','46a2de95-f6e2-48f3-91a9-990a992412e3','','','{\"changes\":{\"email\":\"unmailed@nova.example\",\"username\":\"unmailed\",\"first_name\":\"Never\",\"last_name\":\"Mailed\",\"rank\":\"operator\",\"status\":\"invited\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"invited_at\":\"2026-12-20T04:06:33.270Z\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null,\"invited_at\":null}}',2,0xBDBE4E0ED237E28BCAC5A75F29785590F378E95660581B97D8109824873ED7A9,0x5D9EB1BC7636A1725494AD7A5407AC49,NULL,0,0),
(52,'5a95f84f-fef0-4fe8-93ec-0ed40917de70',1,1797739593270,1,2,'assign_role','users','8fca025c-8a03-42b8-a45e-6d4ae1bd2e6f','success','jobs','46a2de95-f6e2-48f3-91a9-990a992412e3','','','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x066EA0AEB1484D53EC4DED41D0D55737F7DA15C4487716A5DCBCB2A5769228B6,0xEC67BA52E6919E04D17C3F5F9318969B,NULL,0,0),
(53,'dff89a4c-da13-4194-94f3-327ab3ccf139',1,1797739593288,1,NULL,'finish_import','imports','46a2de95-f6e2-48f3-91a9-990a992412e3','success','jobs','46a2de95-f6e2-48f3-91a9-990a992412e3','','','{\"total\":2,\"created\":2,\"updated\":0,\"skipped\":0,\"disabled\":0}',2,0x7195EA8B6B3E3F69EEF93D5702B8D00EACFA257AB4F726392FB36A9F0CB7D1E5,0x7A7A4952BAEBDA7847ACC8E3F151EB5B,NULL,0,0),
(54,'a7f20005-3e23-4ec4-8d9d-fa4af16ca2c2',1,1797739593473,1,NULL,'block_contact','blocked_contacts','b1fdeef8-62e7-4a72-b9d3-fec148eb2912','success','directory','b9bf8afd2f0edfb6e13632abe5e54be6','127.0.0.1','record','{\"email\":\"blocked@nova.example\",\"phone\":null,\"reason\":\"Spam\"}',2,0x720AFB590AA17E292914ED51237EDCBC91B9EC32C87D2A6E358CA5BB37207D5C,0xF71C01BD90784EBD3837C7ECA7352466,NULL,0,0),
(55,'e03e9da2-2880-49ad-85db-b8e3b964a089',1,1797739593475,1,NULL,'create_user','users','9dcb1600-066c-4ace-b17a-8b5e5055b04d','success','ctrl','70c61048bf7acca44caf879adc31fcb1','127.0.0.1','record','{\"changes\":{\"email\":\"generated@nova.example\",\"username\":\"nova.gtest.01\",\"first_name\":\"Generated\",\"last_name\":\"Test\",\"rank\":\"viewer\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null}}',2,0x86D8AD0979BE714EF666D93709F77538133222620AB59139DF63BCD4F7B03991,0x47693590683CC0183297228A13C4DBA8,NULL,0,0),
(56,'33a4d0ad-9a4d-4dcf-bfc7-9d939827d241',1,1797739593624,1,2,'create_user','users','e57843f4-4ad5-4b11-bb43-594246a79829','success','directory','0e8708eeb054f80852c829e55052094c','127.0.0.1','record','{\"changes\":{\"email\":\"forgetful@nova.example\",\"username\":\"forgetful\",\"first_name\":\"Forgetful\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xB682168192A893F2CC70B55B630FEFC4036DDD2FA22DD411E21F0ABE1DF6E043,0x9ECFBAF1568BECBA0E3093F420702689,NULL,0,0),
(57,'224d13c3-3008-4a53-a460-0d379691056c',1,1797739593676,1,2,'user_status_active','users','e57843f4-4ad5-4b11-bb43-594246a79829','success','directory','440458576377f32dcf88ed0f8c60a94e','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x53D867E814B80246FE12D5D4A7213F1FE9951A7006E1BDC62153488C667B0D4A,0x9A1F04CDA51D3A6D1D82FB1E4A2A3852,NULL,0,0),
(58,'6f7dd668-c9b3-4edb-bd95-dc9b9cb21563',1,1797739593676,1,2,'assign_role','users','e57843f4-4ad5-4b11-bb43-594246a79829','success','directory','440458576377f32dcf88ed0f8c60a94e','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x9725B9FAA843DEBA98ECE5E8929F43671F2E4206AEC1F97E0CCC05AF51954675,0x48D855AF5C1418086D1DCBDD9AA02BEB,NULL,0,0),
(59,'25556ac6-f078-4afa-840d-9a21f4e409f5',1,1797739593680,12,2,'request_password_reset','users','e57843f4-4ad5-4b11-bb43-594246a79829','success','directory','694b6a79f9c34418db0b8b45fefbb64d','127.0.0.1','record','{}',2,0x264430BB037ECC29CE1176DB5CFCB44F9B5669BDA5A3E357751F859699EBEDBA,0x473806FB65B4FE4E8ACE7D56B082F616,NULL,0,0),
(60,'874ad56a-fb3c-4b1f-abd6-483f8b27adce',1,1797739593835,1,2,'create_user','users','1ddaa0c1-73e7-42fe-93ea-0640961753f9','success','directory','85ce3c3e400b212435371a4d4a739fdb','127.0.0.1','record','{\"changes\":{\"email\":\"totp@nova.example\",\"username\":\"totp\",\"first_name\":\"Totp\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xAD283D5FA79D6CABD042535DC2C1AE3846841A93D2B43902B575AE10B03E00E8,0x35972D6B8778E9D96553B148D5299E5C,NULL,0,0),
(61,'f9cfb023-30e4-4c7b-97cf-fdcd4ec9df0a',1,1797739593871,1,2,'user_status_active','users','1ddaa0c1-73e7-42fe-93ea-0640961753f9','success','directory','ba6225465478d6ac1704b51b06a7a138','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x24BE836786CD0A1F6220590AE0DD43B068CDC93EBB6700C7CF8B82E7FC7EC160,0x7A0DDC85C68D09CEBACD25A5AC60F434,NULL,0,0),
(62,'f27dd374-eabe-46ab-bedc-20af3d43d90b',1,1797739593871,1,2,'assign_role','users','1ddaa0c1-73e7-42fe-93ea-0640961753f9','success','directory','ba6225465478d6ac1704b51b06a7a138','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x6FACBAF9EF1B734481279496F44120D94851FC370C242DA532C539E90D445627,0xF0F24186F6BD2D15723934A9429E20F7,NULL,0,0),
(63,'891258a2-7dcc-4b2e-9cde-f7c8365878ec',1,1797739593875,13,2,'login_success','users','1ddaa0c1-73e7-42fe-93ea-0640961753f9','success','ctrl','3b37184b65edc290ef650e19c21a7a87','127.0.0.1','record','{}',2,0x6E88B6621A066E8CD55059D215FE0906F60B6B57405019B461E18B3D02D483A4,0xB3A459668730FF40AADE0D74C0B558C7,NULL,0,0),
(64,'5bbfd264-113b-4c94-a223-0d2280c37079',1,1797739593954,13,2,'enrol_two_factor','users','1ddaa0c1-73e7-42fe-93ea-0640961753f9','success','directory','08fd44b9512fb8f6086cbb904e5e5488','127.0.0.1','record','{}',2,0x0524228D4D449A02CCD770992C1DABC8CA01804EDAF111D65089430D25C3657E,0x02C81FB9F7BBC3C43747E22DAE3ECAB9,NULL,0,0),
(65,'c9864462-639b-4591-8ce6-03eb3b142575',1,1797739593985,13,2,'enable_two_factor','users','1ddaa0c1-73e7-42fe-93ea-0640961753f9','success','directory','6896e35089856dc56df25403c7209295','127.0.0.1','record','{}',2,0xFAA75D4D9F9BB9116C90E5976BF0796CB597C4417E25F33882CFC13FB010C197,0x4D106DBA5884E71FE043812B54747BFA,NULL,0,0),
(66,'c5eacb78-f5a2-4ec0-b120-3d326beed6ea',1,1797739593992,2,2,'login_success','users','9049cef7-93d8-4540-ac69-893bb7c66ec9','success','ctrl','8979cba6164750c269bb054d9b5af9f1','127.0.0.1','record','{}',2,0x6A300E7AA3B200E8B5F932C63018A0D1DF3DE27DB91202AF69E25D3194CAE8F2,0x35042FE80517264CC2A1E7234A2A2310,NULL,0,0),
(67,'0264c9b5-6385-4691-b5ce-1e97f812a94d',1,1797739594016,1,5,'create_center','centers','159a0f9a-df40-4a51-a32e-a450e1c3e5ed','success','directory','3b2e1dede6b3ee6b4a15debb0289f632','127.0.0.1','record','{\"changes\":{\"center_code\":\"ARC-001\",\"name\":\"Archive\",\"parent_center_id\":\"c317a23f-5f7f-4884-bf13-922532fc5e0f\",\"is_active\":true},\"previous\":{\"center_code\":null,\"name\":null,\"parent_center_id\":null,\"is_active\":false}}',2,0x0CEF918B2F7E96E0C6E02FB4014236B05A54E4B767EB8349513047B3FD4BE588,0xB03D56CBB417D2ECC493AE1C2D8C8953,NULL,0,0),
(68,'756f73c4-cfb3-45b3-baa5-543349d7ae55',1,1797739594020,1,5,'create_user','users','98309f06-40f5-49f2-a985-41fe584767fb','success','directory','705d7f4cdc372a19ef886cb566c205a4','127.0.0.1','record','{\"changes\":{\"email\":\"profiled@nova.example\",\"username\":\"profiled\",\"first_name\":\"Profiled\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ARC-001\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null}}',2,0xC07C98503FF8BC06BC164497D8B366E52318ADED793AD471AE1F4B42896F6311,0x527135970C8E611CD5770124C5BB44E8,NULL,0,0),
(69,'535f29de-d69b-4918-9160-8418e8004800',1,1797739594052,1,5,'user_status_active','users','98309f06-40f5-49f2-a985-41fe584767fb','success','directory','f9ed857b7629c9a7a6a80d0e9e84301d','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x7FDE9F0A811181274A4E84050B79FEABFB9081AAD3C7539A250CA0F64A7C99D4,0x24073E5772FB3B90C0ADD5B7E6AA8FF0,NULL,0,0),
(70,'f090225a-d8d3-4b35-bebf-50989c84fa02',1,1797739594052,1,5,'assign_role','users','98309f06-40f5-49f2-a985-41fe584767fb','success','directory','f9ed857b7629c9a7a6a80d0e9e84301d','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x14782FFB2E4473245385D81D420DD657DD23F0C714A5DA81BE6A6069CDE5FF03,0x3748C25D4B3F3D5EA66C64FE47D66333,NULL,0,0),
(71,'f3ab0709-fa14-428a-b15a-2e1ba8705123',1,1797739594056,1,5,'update_user','users','98309f06-40f5-49f2-a985-41fe584767fb','success','directory','ca996aaf7ffc74636f20cec4f7ee82eb','127.0.0.1','record','{\"changes\":{\"job_title\":\"Archivist\",\"employee_number\":\"É-0042\",\"manager_id\":\"9049cef7-93d8-4540-ac69-893bb7c66ec9\",\"birthday\":\"1984-02-29\",\"bio\":\"Keeps <everything> & \'more\'.\",\"language\":\"pt\",\"time_zone\":\"Asia/Tokyo\"},\"previous\":{\"job_title\":null,\"employee_number\":null,\"manager_id\":null,\"birthday\":null,\"bio\":null,\"language\":null,\"time_zone\":null}}',2,0x99A2ADD3BBD284D59BD3ED6ACE7BA01D2E98A31219602B940CAD9AACA589D3D2,0x34C2FCA2C8A449F568121D24C2EEAB1B,NULL,0,0),
(72,'12cd56e1-6bab-43da-803a-185e0a22e34d',1,1797739594063,14,5,'login_success','users','98309f06-40f5-49f2-a985-41fe584767fb','success','ctrl','6e4c6f2e856c69a00e5c7b07613b36dd','127.0.0.1','record','{}',2,0x0264E5EFC83282469B223475F3E9704B3562916598AC1E4678938B3F10DF3568,0xEEDC524E3CBAB603D8BC81E6629EFA96,NULL,0,0),
(73,'c0fffb16-f364-4ba2-8640-5c06b0f0b091',1,1797739594084,14,5,'update_user','users','98309f06-40f5-49f2-a985-41fe584767fb','success','staff','ebd4063748b1d0e80075853023010ecd','127.0.0.1','record','{\"changes\":{\"theme\":\"dark\"},\"previous\":{\"theme\":null}}',2,0xA262B9CEAF148EE812274D4ADC99283FDAE3E8BFDEB94AC1FABCB4A465083486,0x52EF32D11A081B862CD2BBF22C314394,NULL,0,0),
(74,'99cf7fe1-4823-4760-8b4d-c440fcca95c4',1,1797739594088,14,5,'update_user','users','98309f06-40f5-49f2-a985-41fe584767fb','success','team','bea6b07c6e99c5f5678d5e8414522d6c','127.0.0.1','record','{\"changes\":{\"time_format\":\"12h\"},\"previous\":{\"time_format\":null}}',2,0x1ECEE9B67DCCC2F7267C9E97F2D743C033F7FCF9C5D2BC883E85A17948E4E19A,0x89784948E9676561FCD2F0380BAA7E1E,NULL,0,0),
(75,'3ee149dc-e3e3-48f4-acc6-539bff3f329a',1,1797739594100,1,5,'update_user','users','98309f06-40f5-49f2-a985-41fe584767fb','success','directory','851956482cf604f0413d9dbbc5f39216','127.0.0.1','record','{\"changes\":{\"photo\":\"a32393543759cd58\"},\"previous\":{\"photo\":null}}',2,0x7A123BF0CA36F7D3CB64F09DB96676B470BF67DB20AB9FD6E0BD1C1963462EA3,0xCAFF034FF80E7A99235AFD8C0387385D,NULL,0,0),
(76,'f08dc733-2bde-484c-b4f6-aa8b6ae71a55',1,1797739594112,1,NULL,'update_tenant','tenants','nova','success','directory','885d5de5ef68eee3f471c259c5276d20','127.0.0.1','record','{\"changes\":{\"logo\":\"cfe82242eac1b52b\"},\"previous\":{\"logo\":null}}',2,0xB586EDF8C7AAA57A4FF1907BB65608F133BBDEFA812025B51EA72E951B35C00E,0xD830DE198CE02CB646A604D09E7E6B7E,NULL,0,0),
(77,'4e4f7afb-ddfe-4ec0-a6a3-40a6adb3c471',1,1797739594133,1,2,'create_user','users','2094ae27-6ae3-4ad0-9803-fb0b67c9308c','success','directory','aa53e5e2d1f3fc5881cd2f2409bb907c','127.0.0.1','record','{\"changes\":{\"email\":\"benched@nova.example\",\"username\":\"benched\",\"first_name\":\"Benched\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0x3615D26BF4FCDF743AA92409755A2BFE0557762BD874D28BCD0740442CE3261E,0xC91EDB258086677BCB78614873160367,NULL,0,0),
(78,'a6c5ed16-74fa-4b01-bf8e-86698e686dcc',1,1797739594174,1,2,'user_status_active','users','2094ae27-6ae3-4ad0-9803-fb0b67c9308c','success','directory','1e503122a086a35bf935895d71972159','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x9CA2E0078CEF3ADF10EF93D2E6A62CAE86BFB27448B06D7503EE61F7B9582FE7,0xF2183AF6E4216D281F2E9426568C7A4C,NULL,0,0),
(79,'ec99b6e0-b730-4568-adad-1bb5e04ca433',1,1797739594174,1,2,'assign_role','users','2094ae27-6ae3-4ad0-9803-fb0b67c9308c','success','directory','1e503122a086a35bf935895d71972159','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x8E5B9AD05EC60456AA305E112A31D203074335D524F1E0FCFA97CBEFD0A7579E,0xB2FF471ACCC673334EB0726385FF49BA,NULL,0,0),
(80,'f3af8af9-999c-439b-a5ca-fb98d4f32865',1,1797739594181,1,2,'user_status_suspended','users','2094ae27-6ae3-4ad0-9803-fb0b67c9308c','success','directory','7b1f9ad0733b6ec6f739dabaf5600e73','127.0.0.1','record','{\"changes\":{\"status\":\"suspended\",\"status_reason\":\"Badge lost\"},\"previous\":{\"status\":\"active\",\"status_reason\":null}}',2,0x58E965296EE95C03B76EBCBDFAA8DCEDCD549FDC73C0F70BBDEEB43D875B6AD0,0x3B0759CD634F8B4FEF50C4A649E3D37D,NULL,0,0),
(81,'fb8190f9-1ad9-4c95-a8ed-d15cfa1bdb1b',1,1797739594192,1,2,'create_user','users','e57ae90c-6eef-46fd-b6e7-d18b49321287','success','directory','33203ee222ae518b50d074d7183f44ef','127.0.0.1','record','{\"changes\":{\"email\":\"rehired@nova.example\",\"username\":\"rehired\",\"first_name\":\"Rehired\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xA73D660F5D76E3FABEAAAF470B86762BCAF8371EB6DDB911E563EDEF2798E341,0x9DAC7702F7C6AA6465B8CB74ED8712CC,NULL,0,0),
(82,'341ad5de-2b4f-4e99-8d4e-6ecee011216f',1,1797739594225,1,2,'user_status_active','users','e57ae90c-6eef-46fd-b6e7-d18b49321287','success','directory','b18e0392141cc8c8e9e4116c222cf998','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x46B328DA73FFAC0DE9E2D3BEDB3E36F4751C829479F8E3E8BCC3AE439BB49E80,0x56AE0AA15667DFF77628FEE5846E148A,NULL,0,0),
(83,'211ca585-328f-4b51-aab1-ab6dc3499746',1,1797739594225,1,2,'assign_role','users','e57ae90c-6eef-46fd-b6e7-d18b49321287','success','directory','b18e0392141cc8c8e9e4116c222cf998','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x86888C6F093D50C533D48089291CE0A98904D4AE29F2503F79686205A987BF0A,0x4D5E74A79323C2CE99AB199BC115D445,NULL,0,0),
(84,'8890fd7f-5b2a-4a6d-a77e-312bd82bc8a2',1,1797739594229,1,2,'deactivate_user','users','e57ae90c-6eef-46fd-b6e7-d18b49321287','success','directory','a6ef57cfa1e512fc479a6919cce6a126','127.0.0.1','record','{\"changes\":{\"status\":\"disabled\",\"start_date\":\"2018-05-02\",\"leave_date\":\"2021-09-30\"},\"previous\":{\"status\":\"active\",\"start_date\":null,\"leave_date\":null}}',2,0x75A52BA917A8914A762FE4C3A20FEF0FDB4C9150371B4B5442D28CAF15037D71,0xB47E9FED23D9B95CBD1900231D21304C,NULL,0,0),
(85,'fa804ee6-f51d-4bdf-a165-f1e024137182',1,1797739594229,1,2,'remove_role','users','e57ae90c-6eef-46fd-b6e7-d18b49321287','success','directory','a6ef57cfa1e512fc479a6919cce6a126','127.0.0.1','record','{\"changes\":{\"role_code\":null},\"previous\":{\"role_code\":\"NURSE\"}}',2,0x2D7F8AAFD5AA079DD0E295AB6F314F1FC72C10A9F3357B9885937C8301CD6194,0x9CE036DEA4366F4088D718797486DDD4,NULL,0,0),
(86,'1e090b57-1786-46b0-9513-706899e0ca9e',1,1797739594229,1,2,'user_left','users','e57ae90c-6eef-46fd-b6e7-d18b49321287','success','directory','a6ef57cfa1e512fc479a6919cce6a126','127.0.0.1','record','{\"changes\":{\"permissions\":null,\"left_on\":\"2021-09-30\"},\"previous\":{\"permissions\":\"donors:view\",\"left_on\":null}}',2,0x900F70C492929B7BCE795780FE9F83A12C4A21BD423E315B1A23506EA71CCF74,0x2A25112BE973AA05ABB707F680D1BE5E,NULL,0,0),
(87,'3584be55-4de7-40dd-bd06-dfce3676133e',1,1797739594250,1,2,'user_status_active','users','e57ae90c-6eef-46fd-b6e7-d18b49321287','success','directory','b63c1416b0eed5ba9128db5f53c04687','127.0.0.1','record','{\"changes\":{\"status\":\"active\",\"start_date\":\"2023-01-09\",\"leave_date\":null},\"previous\":{\"status\":\"disabled\",\"start_date\":\"2018-05-02\",\"leave_date\":\"2021-09-30\"}}',2,0xA4C7D0CAC2C787C852CB4D3622FA82EDFBDA8374E49C661357494E8AE0F7681F,0xBA6925499A6E65B074ADB995FD4495FF,NULL,0,0),
(88,'cf8209f7-744e-4d9c-b9b5-e8d836a1b8e8',1,1797739594268,1,2,'create_user','users','45907755-41c7-4e9c-b5a2-c8a2a507796b','success','directory','d50c43d6f9e9d9210359e69537581430','127.0.0.1','record','{\"changes\":{\"email\":\"limited@nova.example\",\"username\":\"limited\",\"first_name\":\"Limited\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xFEB7CFFA5E4354EFB862CB3674E2CCA5AADBFAF1CEE4F494953CC0097256CC83,0xE1B82453B8475A38AD6143FAF678FEE5,NULL,0,0),
(89,'e2b59344-da0f-42b7-965c-68e1b2c27981',1,1797739594313,1,2,'user_status_active','users','45907755-41c7-4e9c-b5a2-c8a2a507796b','success','directory','dfb9a62b1420ca4426db80e9df88a1b7','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0xE27564AA1D5BB188C12DBF2E2EC050FB050028AADFA588CC1D9B131956427349,0xA6366B8FF3C68044728061A4869D8B95,NULL,0,0),
(90,'219518fb-2c80-41a3-bf4f-4f359b1fe1f8',1,1797739594313,1,2,'assign_role','users','45907755-41c7-4e9c-b5a2-c8a2a507796b','success','directory','dfb9a62b1420ca4426db80e9df88a1b7','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x5E4966A61904FBA900ABB7D29300BCFA82EDB92F4C428B41A6CBEA3678CFE90A,0xE99386ECC66F02A66631C7B1B7C84B77,NULL,0,0),
(91,'b7fd83e1-87ab-4df2-8889-9bdad663f8f0',1,1797739594321,1,2,'update_user','users','45907755-41c7-4e9c-b5a2-c8a2a507796b','success','directory','35d8445fe6b60573980024a2931ca728','127.0.0.1','record','{\"changes\":{\"rank\":\"admin\",\"terms\":\"sees ADMIN, not canBanUsers\"},\"previous\":{\"rank\":\"operator\",\"terms\":null}}',2,0xE2FE61BFA4CA0C7A12F286882FF4A9BAE91B3443512E09315A677B0BCB783A1C,0x4F4FC3DC22352FBB91F497D33C518F14,NULL,0,0),
(92,'02cf3450-6fc8-4dc3-8947-21fd18de86ed',1,1797739594331,17,2,'login_success','users','45907755-41c7-4e9c-b5a2-c8a2a507796b','success','ctrl','88c2ea792f98f2b0f6de25a413e2ded8','127.0.0.1','record','{}',2,0x5D4086E34010B9AC213699EBE8400C0C575E6800F668FC7242387B70A75BAAB4,0xA367FC154B4A70FB1F66675D3E7C7863,NULL,0,0),
(93,'e2b705d4-03fe-440b-a4c2-4e8cc2759427',1,1797739594361,1,NULL,'create_invitation','invitations','71e93f8e-0890-4998-990f-f4a0e1ee74ad','success','onboarding','e3e02a2401c854999a3b753f4f1edadf','127.0.0.1','record','{\"email\":\"limited-rule@nova.example\",\"rank\":\"admin\",\"expires_at\":null,\"center_code\":null,\"terms\":\"sees ADMIN, not canRestrictUsers\"}',2,0xC59FB3CFD0E124CCACC77CD98413A530D0F81E0A7FFE018889E1DF5876EAC75A,0xEAD611263AFB68673B60EE80FE401F6A,NULL,0,0),
(94,'78dc2dbd-2c7e-4b1b-9c7b-5382aeaac57c',1,1797739594449,17,NULL,'create_user','users','32254186-87b7-4ed5-8670-855135edda0f','success','staff','cd2c275c3b73e789a0c2bed4a99c154e','127.0.0.1','record','{\"changes\":{\"email\":\"raised@nova.example\",\"username\":\"raised\",\"rank\":\"operator\",\"status\":\"invited\",\"invited_at\":\"2026-12-20T04:06:34.449Z\"},\"previous\":{\"email\":null,\"username\":null,\"rank\":null,\"status\":null,\"invited_at\":null}}',2,0x5E7821E9BBA74E0D76BDF97C54DCDF99239F4344D0263B79EDE650E501F3EBC3,0x50557F4B6B056CEDFF3343BB8B9E6DE4,NULL,0,0),
(95,'be80df63-5b8a-47b3-8f0d-d198ed2ed9e3',1,1797739594449,17,NULL,'create_invitation','invitations','0a0b83e9-9d86-4a77-868c-efbaa8a4c5f8','success','staff','cd2c275c3b73e789a0c2bed4a99c154e','127.0.0.1','record','{\"email\":\"raised@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:34Z\"}',2,0xFDCD19BD809405C87AE6D7660EC8CF1F58921B46E20CCFA2425FF79519F73400,0xED67F4F3CD5C5CE8C5AB7BF92B4ECB6E,NULL,0,0),
(96,'34bf8b9c-4d87-42ef-b1dc-04d2339f5003',1,1797739594681,1,2,'create_user','users','c593302a-17a8-4aae-a4f7-1563709b5f7e','success','directory','ce890ed6542bd5100a2f409098ff6311','127.0.0.1','record','{\"changes\":{\"email\":\"raiser@nova.example\",\"username\":\"raiser\",\"first_name\":\"Raiser\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0x7D9091A285C2E39C2D759458463CF552FC114D8C057DA5DEC67CD98543409F5B,0xB6B92DB8A4B533E177D7E44BFA6CE656,NULL,0,0),
(97,'fe51b60d-8b74-437b-9479-63794147102c',1,1797739594721,1,2,'user_status_active','users','c593302a-17a8-4aae-a4f7-1563709b5f7e','success','directory','a49588d8cebe49afc851aacfcb352edd','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x481192B776B5FE1BC215CD2078718CB40A72563393281E10E13E04B8FA74AE6A,0x7D1A1E3D3720102206987F8D67E2547C,NULL,0,0),
(98,'ff11cda3-da2e-492f-a76d-b17b3cf870db',1,1797739594721,1,2,'assign_role','users','c593302a-17a8-4aae-a4f7-1563709b5f7e','success','directory','a49588d8cebe49afc851aacfcb352edd','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x4641348195518D70A9110AF9A66E3AF7C7A4E271E354645F37F6F0519F1A8FC2,0x19584EB2ABFEBC69CC390B5F7D8F693F,NULL,0,0),
(99,'8fd0fad2-e2db-45d4-a3f8-484deb66d8ef',1,1797739594724,1,2,'update_user','users','c593302a-17a8-4aae-a4f7-1563709b5f7e','success','directory','0c2124a28a942389aaeeb18d2a5baf42','127.0.0.1','record','{\"changes\":{\"rank\":\"owner\"},\"previous\":{\"rank\":\"operator\"}}',2,0x7C8D82343F81BFD8D4C675AF9F0D3BEB8436A6E085861BB9D05228970F091E3F,0x62A3DE2311610D23789186E5D15E4302,NULL,0,0),
(100,'0bf57cf9-11f7-4ade-9473-33f93e9496c5',1,1797739594730,19,2,'login_success','users','c593302a-17a8-4aae-a4f7-1563709b5f7e','success','ctrl','f3c060e314305989f0f1590f6f269259','127.0.0.1','record','{}',2,0x3B0F22A673EC22203F98C3499857F229C74CD23273A2618CA00DCB81E4B05A5F,0x35CFC053CBBB1815A3081B07DE8C09B3,NULL,0,0),
(101,'de5fb9c3-4868-4102-a38e-54fb1eedd3be',1,1797739594772,19,NULL,'update_user','users','32254186-87b7-4ed5-8670-855135edda0f','success','directory','2ba6efb558e9db980d1149b910695b4e','127.0.0.1','record','{\"changes\":{\"rank\":\"owner\"},\"previous\":{\"rank\":\"operator\"}}',2,0x87994ACD86ACDBD3AB3EC0F20B3FC81384548542317C4F7400E53580678B9AB0,0xCB6FC9444A54DF095015A58A9DEDE602,NULL,0,0),
(102,'d8c943c4-cf6b-4e63-b281-a8d43f57514c',1,1797739594779,17,NULL,'create_user','users','397219af-246e-48b8-8fb7-5ac8845fc8c5','success','staff','f187d53aff72ea745e2285122c39b63e','127.0.0.1','record','{\"changes\":{\"email\":\"puppet@nova.example\",\"username\":\"puppet\",\"rank\":\"operator\",\"status\":\"invited\",\"invited_at\":\"2026-12-20T04:06:34.779Z\"},\"previous\":{\"email\":null,\"username\":null,\"rank\":null,\"status\":null,\"invited_at\":null}}',2,0x14BE2F44F64FFB086CBD84E941F9610492C77BAC1243AD03863E7D03E70EB702,0x74589317759AA82CF4C25A5A60C414B7,NULL,0,0),
(103,'39b2a2bd-eab4-46c2-ae09-2b92b4c160d8',1,1797739594779,17,NULL,'create_invitation','invitations','582dbb9a-4736-4933-893e-8ae9e6c76fb1','success','staff','f187d53aff72ea745e2285122c39b63e','127.0.0.1','record','{\"email\":\"puppet@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:34Z\"}',2,0x035649763DB4369A8B7F7B8DF85671D1B106684ABD10989ECA2BA42088330A1C,0xAE553E60926CF0CFB2467EA65FDF3F56,NULL,0,0),
(104,'e4acf630-9f6e-42fe-a32e-2f31a2b33f2a',1,1797739594792,20,NULL,'accept_invitation','invitations','582dbb9a-4736-4933-893e-8ae9e6c76fb1','success','staff','ad9ecb4bac3cd81649e37d358835d329','127.0.0.1','record','{\"email\":\"puppet@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:34Z\"}',2,0x7B0CA22A0D0CAC70F85B20BE2AD4341D2D20B105723CA6FB93B9285F6661E21F,0x50745552F73E0FA2F00C4275BBAB124B,NULL,0,0),
(105,'325826fa-cff9-4562-9a42-9f97c6e0cb03',1,1797739594792,20,NULL,'user_status_active','users','397219af-246e-48b8-8fb7-5ac8845fc8c5','success','staff','ad9ecb4bac3cd81649e37d358835d329','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"invited\"}}',2,0xD7B7DB6E1E17B431B841FB6003FD8E4B498ED8787216CBECC5A6AE24DD5E5611,0x4A5145F35AACC85F1BA199FBB8AEE43E,NULL,0,0),
(106,'1220982a-dc2a-436b-be6f-27ad0c37d4eb',1,1797739594833,1,2,'create_user','users','74fdd45f-3198-4145-80b1-60f747b166e2','success','directory','77f6cec8ff59b2ce79ceb1a97fd5866e','127.0.0.1','record','{\"changes\":{\"email\":\"noticed@nova.example\",\"username\":\"noticed\",\"first_name\":\"Noticed\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0x50784D7A803369400D03A02EB88D24B9DBEDDC0F903B5BF98D04D1A62B7B833A,0x7E9C13CAA55D618CDF899C1EEF635B76,NULL,0,0),
(107,'0c8e24da-0c55-44ce-b95b-91fb98b9829c',1,1797739594884,1,2,'user_status_active','users','74fdd45f-3198-4145-80b1-60f747b166e2','success','directory','ebe619f888c01f8427a73c12df09b75a','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x8910217F877CCCF631C242BD7DFB832CC0F6AB852AA7E4555D6C404DF109E2EC,0xA823E264F0ED58F029A3324617EEB1AC,NULL,0,0),
(108,'cc304de9-96f9-4d0b-a11d-69e8c311f4f8',1,1797739594884,1,2,'assign_role','users','74fdd45f-3198-4145-80b1-60f747b166e2','success','directory','ebe619f888c01f8427a73c12df09b75a','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x68D9D95399BF4E57B0B818BCD0F3DF4F0C15A32909B0AE7E70A564088C801C5D,0x5507F6202BEB872B4CE46C85432FCFB2,NULL,0,0),
(109,'11e7074c-ce16-433d-b5da-8c6d1bc01a2d',1,1797739594889,21,2,'login_success','users','74fdd45f-3198-4145-80b1-60f747b166e2','success','ctrl','626f12e870744fa9a167b1568d6147af','127.0.0.1','record','{}',2,0x7F855D15D47B08CFA5EFE7E640137D93319F293D6B85F93C2A9D131917B759D8,0x2611C2C59CE812A5B37CECFD00A7484C,NULL,0,0),
(110,'f7361add-8db1-4ee7-b5f1-34292ffaf2f7',1,1797739594932,21,2,'enrol_two_factor','users','74fdd45f-3198-4145-80b1-60f747b166e2','success','directory','d5a7f395a22bc071a9ddfebf1ab72461','127.0.0.1','record','{}',2,0xC68BA9679127245DD3EAE2E915DD3A845F705A380D58D5DBA0EA1F656CF028F7,0xCB110B39ED11ED37CF698080856682E5,NULL,0,0),
(111,'aed0c453-fb10-4487-9339-0d9271d2ec98',1,1797739594970,21,2,'enable_two_factor','users','74fdd45f-3198-4145-80b1-60f747b166e2','success','directory','e76e1f68acb5dd7d25de60cc9891c9ae','127.0.0.1','record','{}',2,0x2E299734FD26B9BECEAEF8636BE3F6109D077C59FCE3B6B86ADC935E87B3E3B5,0x7C8B72E2227D61C457CB9DEA0A32AF87,NULL,0,0),
(112,'de665bad-a869-45a7-90d8-7b7270343bbf',1,1797739594981,1,2,'create_user','users','0925b5ad-fb70-4465-8e1d-4120b1ebc028','success','directory','4e07462e9b6cabcdbb17fd176dd61c7c','127.0.0.1','record','{\"changes\":{\"email\":\"unproven@nova.example\",\"username\":\"unproven\",\"first_name\":\"Unproven\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0x384A330599E6795026F7B3F23F764DC31A5FDF970DEEFA1B82CDCECFEA6DCA6A,0x44B1ECD53A6F0FA2A8D32A1DCA622290,NULL,0,0),
(113,'f3865c2a-6901-4968-9aa4-f37854110626',1,1797739595032,1,2,'user_status_active','users','0925b5ad-fb70-4465-8e1d-4120b1ebc028','success','directory','2ac990dec9b4fd6ee9666ebb2f456d6f','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0xC013ADEB54935E5A30880108FC2EB2F58C6EAEF3F9317875F5EEC15ECB485270,0x6AACBCFEE7DA9180809401AE8C832BC4,NULL,0,0),
(114,'c86f1a89-c107-4841-8030-8aaec9928ec9',1,1797739595032,1,2,'assign_role','users','0925b5ad-fb70-4465-8e1d-4120b1ebc028','success','directory','2ac990dec9b4fd6ee9666ebb2f456d6f','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x4F27A2C9E785AC8274379664005BBCE6F1C2C60134DD745A82F0D6A57CE32ECD,0xAC1206482B4DDE8C094DB8BB71631B1B,NULL,0,0),
(115,'c0c23c1c-fa35-47dc-a5d6-efcf9e8a8c0b',1,1797739595052,22,2,'login_success','users','0925b5ad-fb70-4465-8e1d-4120b1ebc028','success','ctrl','484bb36d3c997e6461e5b00c53c51b5a','127.0.0.1','record','{}',2,0xCCFA83100D74640943DA18F798513E3653651E0AE1CF29DFE36CA44BA3AA4CC1,0x7B1C76B047F413F0A82EEEB84B6FFBCC,NULL,0,0),
(116,'21aa40f3-f467-4a48-8206-c710f359bf5a',1,1797739595086,22,2,'enrol_two_factor','users','0925b5ad-fb70-4465-8e1d-4120b1ebc028','success','directory','feb9c731850c2efe06cfb375d87b5203','127.0.0.1','record','{}',2,0xA9FF4AC98F8BAFD083C3974CDF23DF1CFDC7E3564C3230702C6886D9DD8EC639,0xD60E089874F4A14DC06884B5536C33AC,NULL,0,0),
(117,'f68a1bad-6a2f-48aa-995d-6b1684328676',1,1797739595120,22,2,'enable_two_factor','users','0925b5ad-fb70-4465-8e1d-4120b1ebc028','success','directory','97f58ead983f3f803eb8218e1bfb417a','127.0.0.1','record','{}',2,0x69D9529B19C4CC876DA4DCAF6C9B052AC54DC2B34BCF2150E8A3870F925EAEB1,0xA115C90FE22A4991E1035B86B4D8281C,NULL,0,0),
(118,'49e890fc-207f-4705-9355-6df422746384',1,1797739595130,22,2,'request_password_reset','users','0925b5ad-fb70-4465-8e1d-4120b1ebc028','success','directory','9a961264e0bf217cdaabb7dd89ef9275','127.0.0.1','record','{}',2,0x6DD99373D4348435DC64D14F4699C61C3C71D870DC1D1626F0DC001302144953,0xEDC4A9343148C2B5CAFF3C34F41D3B1F,NULL,0,0),
(119,'33ba7fed-ba0c-4640-a84c-460c687872cd',1,1797739595333,22,2,'reset_password','users','0925b5ad-fb70-4465-8e1d-4120b1ebc028','success','directory','a2ea0373484afef4a43ceb8de90e1d70','127.0.0.1','record','{}',2,0x04B7A3C7E5530AD31FDD8D6B50A768C2B81E1F2DDF0D5A3C2C43F75F74F025E1,0x98ACBD6A1AE5150380F95BF5986D0F33,NULL,0,0),
(120,'c06de0e6-f76c-454e-9afe-4a846544d3e1',1,1797739595406,1,NULL,'create_api_key','api_keys','3298a22f-9815-48d4-91b9-12b1e07047e0','success','directory','5397ec9efee2a642dfe1bddcc80fa14c','127.0.0.1','record','{\"name\":\"Admin\",\"rank\":\"admin\",\"role_code\":null,\"center_code\":null,\"expires_at\":null}',2,0x78E5D3071CA019F4AFBB220234D6C46E3B91016F784552F2E8CA1CA145BC408A,0xCC937944875754BBAC355D45500D2751,NULL,0,0),
(121,'31383141-d647-46fd-a089-741730bdbeb4',1,1797739595416,1,NULL,'create_api_key','api_keys','2d6edb7e-4aae-466a-99dd-f74226aa46d5','success','directory','79b793c9dd354f4b0797233c85ac6b0b','127.0.0.1','record','{\"name\":\"Revoked\",\"rank\":\"owner\",\"role_code\":null,\"center_code\":null,\"expires_at\":null}',2,0x335C301E0D210E806FA5DE7C3969B92593559587A33299256F252AB292112887,0x9F8FA8AE8C32F785269A2087A3C0A387,NULL,0,0),
(122,'358acd11-5ce1-4ae0-bcb8-0af4e80dc7a7',1,1797739595421,1,NULL,'create_api_key','api_keys','d4bb81bd-4d48-460c-8a12-1c6a29232045','success','directory','104035cb23d0449d6d4088c944e639c0','127.0.0.1','record','{\"name\":\"Expired\",\"rank\":\"admin\",\"role_code\":null,\"center_code\":null,\"expires_at\":\"2026-12-20T04:06:38Z\"}',2,0x66AD14ECBBDA6A2C2E7FDEAF1867FDDC3065CB569832A514BEF523165AA75544,0x21F1C791B549B7B2A844A7932E5D8D46,NULL,0,0),
(123,'aad5d19e-a00d-4a4e-834d-ea185e21ac7e',1,1797739595428,1,NULL,'create_api_key','api_keys','e0d4809c-4ee6-42a5-880d-14e627bdf65a','success','directory','f2a6e6b258f7d31428bd64ce20b0960e','127.0.0.1','record','{\"name\":\"Scoped\",\"rank\":\"operator\",\"role_code\":\"LEAD\",\"center_code\":\"ROMA\",\"expires_at\":\"2099-06-30T21:59:59Z\"}',2,0xDA81B1F9A3C0B3BCF23BE253AEDA483F82937B4D91B8CDAA1A312F8024CD91AD,0x57BD25EA488398D7DE421882849A163A,NULL,0,0),
(124,'088a7ae3-0ceb-49b5-b1ab-fb1620954899',1,1797739595444,1,NULL,'revoke_api_key','api_keys','2d6edb7e-4aae-466a-99dd-f74226aa46d5','success','directory','3785a2b402ecb20d1977de4ad80dccaf','127.0.0.1','record','{\"name\":\"Revoked\",\"rank\":\"owner\",\"role_code\":null,\"center_code\":null,\"expires_at\":null}',2,0x1AFCD9D10BAF591E2CAB2CDDBCD07F8F3D7CBBDF453417BD92FFC018F2F0B31A,0xE570051FA8EE8EE5353281B93894E9FE,NULL,0,0),
(125,'770a6a17-175b-4849-aa26-257e13ce75a5',1,1797739595455,-1,NULL,'create_user','users','cf9d47be-b2a5-4b8d-b015-efd1b612e02a','success','staff','ca1a67e50184ac8776ba246670ecfbc5','127.0.0.1','record','{\"changes\":{\"email\":\"by-key@nova.example\",\"username\":\"by-key\",\"rank\":\"operator\",\"status\":\"invited\",\"invited_at\":\"2026-12-20T04:06:35.455Z\"},\"previous\":{\"email\":null,\"username\":null,\"rank\":null,\"status\":null,\"invited_at\":null}}',2,0x2F146FC718341BD6AF8C9364197547E79AFAD2F906AEB6C499D21902B6BDF8E8,0x79071A563ED1EA29BC0EFDAD6E5B0521,NULL,0,0),
(126,'ca2f8f44-8fd8-4686-afa8-5ca2a07ff906',1,1797739595455,-1,NULL,'create_invitation','invitations','bb6706e5-af82-4744-b169-25ced54b35ec','success','staff','ca1a67e50184ac8776ba246670ecfbc5','127.0.0.1','record','{\"email\":\"by-key@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:35Z\"}',2,0xCFDF5A4EC97C7D9C10CD1EC4B8694E426353BCEC871C5D2F1B9623441640D7AD,0x189AB876021E8D00B16D65EAA1290FB4,NULL,0,0),
(127,'f8aabdad-b952-4725-993b-a095d2dccc54',1,1797739595624,-1,2,'create_user','users','3d0b184a-308f-4e22-8e15-c48e7350af7c','success','scim','35c5b13d231a72f87a0f0f3ff6f6674f','127.0.0.1','record','{\"changes\":{\"email\":\"pushed@nova.example\",\"username\":\"pushed\",\"first_name\":\"Pushed\",\"last_name\":\"Scim\",\"rank\":\"operator\",\"status\":\"invited\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"job_title\":\"Clerk\",\"invited_at\":\"2026-12-20T04:06:35.624Z\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null,\"job_title\":null,\"invited_at\":null}}',2,0x1E2E957FBC5E9F3A0C80C250571EBD6ACB63DEB53DB13B267A1C00FD34DF8FC4,0xC9C0DB951318E99DC4A6B2E326AC1669,NULL,0,0),
(128,'c9d0b60b-76a8-4b3b-b4f9-df8752d7ffd6',1,1797739595624,-1,NULL,'create_invitation','invitations','859864e7-02ed-4490-9eec-b4830b6f0c7f','success','scim','35c5b13d231a72f87a0f0f3ff6f6674f','127.0.0.1','record','{\"email\":\"pushed@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:35Z\"}',2,0xA4807EF40592B6C4C0EBEBE7B3AAE447F41F5DF59C84A0BFEF945C6E829F24E6,0xF95192532AA6A71A682ADBC0C970B96A,NULL,0,0),
(129,'f34d4bc5-ab18-4bc8-a708-b14f379a2c65',1,1797739595624,-1,2,'provision_user','users','3d0b184a-308f-4e22-8e15-c48e7350af7c','success','scim','35c5b13d231a72f87a0f0f3ff6f6674f','127.0.0.1','record','{\"changes\":{\"user_name\":\"Pushed@Corp.example\",\"external_id\":\"ext-pushed\",\"attributes\":\"emails name nickName title urn:ietf:params:scim:schemas:extension:enterprise:2.0:User\"},\"previous\":{\"user_name\":null,\"external_id\":null,\"attributes\":null}}',2,0x08333AA9E46365C6ED35A9DD2AE43196C9A80B1DB2433C358652F77BD7D53348,0xAA599D016B8AEA278394AD35A07FAC5B,NULL,0,0),
(130,'702e2a49-9560-4622-8277-3aa9d5f7f35c',1,1797739595648,-1,2,'create_user','users','1b9c72d4-6ac2-4e2c-92ee-dd10a5b08595','success','scim','ca84baa887f2c82bb40b1bab920ced93','127.0.0.1','record','{\"changes\":{\"email\":\"paused@nova.example\",\"username\":\"paused\",\"first_name\":\"Paused\",\"last_name\":\"Scim\",\"rank\":\"operator\",\"status\":\"invited\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"job_title\":\"Clerk\",\"invited_at\":\"2026-12-20T04:06:35.648Z\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null,\"job_title\":null,\"invited_at\":null}}',2,0x95F287A713CC378DA35BE948EFE58802BD9FD73492554339FF3078A99B9FF590,0x01F987A8A943467B50C8A1DDD86F07C3,NULL,0,0),
(131,'c653933f-7076-47b7-9f26-d07e4c477ba1',1,1797739595648,-1,NULL,'create_invitation','invitations','5c9feae0-dbdd-46ad-b359-b4296cd60bc4','success','scim','ca84baa887f2c82bb40b1bab920ced93','127.0.0.1','record','{\"email\":\"paused@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:35Z\"}',2,0x519C663C3B628822A11DD93D3DF67BEB91D52FE82D87988FF8786B7A1674B58E,0x8B1A8903098EBE128A35F1ED110B74B8,NULL,0,0),
(132,'ffd68fdd-32f1-40b4-8871-55b8a0bdef43',1,1797739595648,-1,2,'provision_user','users','1b9c72d4-6ac2-4e2c-92ee-dd10a5b08595','success','scim','ca84baa887f2c82bb40b1bab920ced93','127.0.0.1','record','{\"changes\":{\"user_name\":\"Paused@Corp.example\",\"external_id\":\"ext-paused\",\"attributes\":\"emails name nickName title urn:ietf:params:scim:schemas:extension:enterprise:2.0:User\"},\"previous\":{\"user_name\":null,\"external_id\":null,\"attributes\":null}}',2,0xD0B15371CF43358856C1AF4A660E1FF020A676EBA663AEF7DE31853B51A325E2,0xDF7ECE1C05F8EC7F218936B68A76149E,NULL,0,0),
(133,'77971d5e-356b-4390-9321-483de34b3dc8',1,1797739595665,-1,2,'create_user','users','97680071-1f2e-40c4-a64d-ae5effe711a4','success','scim','63c1bf3e59b50fa8df898b8d3857beda','127.0.0.1','record','{\"changes\":{\"email\":\"deleted@nova.example\",\"username\":\"deleted\",\"first_name\":\"Deleted\",\"last_name\":\"Scim\",\"rank\":\"operator\",\"status\":\"invited\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"job_title\":\"Clerk\",\"invited_at\":\"2026-12-20T04:06:35.665Z\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null,\"job_title\":null,\"invited_at\":null}}',2,0xFF41221B3AAE31D0E6ED1B26219336D38038B42068DCCCF2BB0C10AA5C381CCC,0xF7007C08B57F996D15E9F3ABF8F7F73B,NULL,0,0),
(134,'93ccf6b9-2206-4c83-a5c5-c1baab1e3abc',1,1797739595665,-1,NULL,'create_invitation','invitations','3f396b46-f115-4aa1-b368-647e339758fa','success','scim','63c1bf3e59b50fa8df898b8d3857beda','127.0.0.1','record','{\"email\":\"deleted@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:35Z\"}',2,0xB733DF7C2E3828D70DA4235E25BCC16EDAA79FCAFE2276A511BF42AD0E55DE35,0x4C61FF970905B0AD02B8369A8514EC44,NULL,0,0),
(135,'f6450edc-42e3-48d1-b84a-3912375c6b0e',1,1797739595665,-1,2,'provision_user','users','97680071-1f2e-40c4-a64d-ae5effe711a4','success','scim','63c1bf3e59b50fa8df898b8d3857beda','127.0.0.1','record','{\"changes\":{\"user_name\":\"Deleted@Corp.example\",\"external_id\":\"ext-deleted\",\"attributes\":\"emails name nickName title urn:ietf:params:scim:schemas:extension:enterprise:2.0:User\"},\"previous\":{\"user_name\":null,\"external_id\":null,\"attributes\":null}}',2,0xBBD69FA70BFB9D2A94F890E38652D61BC428537218154CB67C803A67E5477669,0xB6759C7FE84281CD2122A04F640ED190,NULL,0,0),
(136,'8e53045d-9172-493d-b011-b3853a181fbc',1,1797739595757,25,NULL,'accept_invitation','invitations','5c9feae0-dbdd-46ad-b359-b4296cd60bc4','success','directory','9403a4222c819a31b015f6451925045f','127.0.0.1','record','{\"email\":\"paused@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:35Z\"}',2,0x14AA5B0A36535ABF4289B29B131B7151D8BA3AA7EA9544BFC3ACE320DD254666,0x6F9E16BB249C1D48A6314839ADFAD921,NULL,0,0),
(137,'7e8c8ff5-81ff-485b-91f3-bfeb117bddca',1,1797739595757,25,2,'user_status_active','users','1b9c72d4-6ac2-4e2c-92ee-dd10a5b08595','success','directory','9403a4222c819a31b015f6451925045f','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"invited\"}}',2,0xF8AE2D0224D2AC4ED627D82028AC0DE88867F4F7BA42E2FB211521CA99913DFF,0xFB7E706A67295E6A1504787AC16CB133,NULL,0,0),
(138,'0dbcf897-4dce-40ad-a83c-1d1c6784ffab',1,1797739595757,25,2,'login_success','users','1b9c72d4-6ac2-4e2c-92ee-dd10a5b08595','success','directory','9403a4222c819a31b015f6451925045f','127.0.0.1','record','{}',2,0x5DBD338288A5C6EDE8AE833243BD34EF420E0C171910DF400F11AB223FC71425,0xE62B74E378B890F4451B8BC102A5A0E5,NULL,0,0),
(139,'eb84dec7-4586-4b58-97a1-26fd31868af6',1,1797739595873,-1,NULL,'create_role','roles','f51f83b7-8c67-4fee-8e27-e0578b7c36eb','success','scim','bcb72d9bd8c9927083c54c2566b80021','127.0.0.1','record','{\"changes\":{\"role_code\":\"SALES_EMEA\",\"role_name\":\"Sales émea\"},\"previous\":{\"role_code\":null,\"role_name\":null}}',2,0xC17E6155D396C3CADC7FF62352EBEF17B30F841F5DBAFD73DEE9EF236FAC2312,0x528A7B9BBDDA9E721E802CB6172D9475,NULL,0,0),
(140,'0e10049a-daf6-43ef-a3ec-bd2100f919ee',1,1797739595873,-1,NULL,'provision_role','roles','f51f83b7-8c67-4fee-8e27-e0578b7c36eb','success','scim','bcb72d9bd8c9927083c54c2566b80021','127.0.0.1','record','{\"changes\":{\"display_name\":\"Sales émea\",\"external_id\":\"ext-group\"},\"previous\":{\"display_name\":null,\"external_id\":null}}',2,0x6D54A7F77C36998BF63CB935A198FB478E9AD42F5A6A041091596C16D19C701D,0x00BD49E90C83CF0B458B1052AEC11401,NULL,0,0),
(141,'aec381cb-7aa4-451c-a502-6a2c662e27ec',1,1797739595873,-1,2,'assign_role','users','3d0b184a-308f-4e22-8e15-c48e7350af7c','success','scim','bcb72d9bd8c9927083c54c2566b80021','127.0.0.1','record','{\"changes\":{\"role_code\":\"SALES_EMEA\"},\"previous\":{\"role_code\":null}}',2,0xD2C6025840D6E20F51905CDDC335F9C9ECBE1A2B5521040050A8192D67F21E6B,0x6611ACA6F4F2C643468E0786B3685E82,NULL,0,0),
(142,'693774be-1756-4a07-85f8-c6432579bed3',1,1797739595873,-1,2,'assign_role','users','1b9c72d4-6ac2-4e2c-92ee-dd10a5b08595','success','scim','bcb72d9bd8c9927083c54c2566b80021','127.0.0.1','record','{\"changes\":{\"role_code\":\"SALES_EMEA\"},\"previous\":{\"role_code\":null}}',2,0xF9D77ED69212D8C7ECB8BC752F31E53B8590BF2722DBCFEE0096644C50CD0CD3,0xCAE1B8D54C937E797EC46338AE1AFE57,NULL,0,0),
(143,'621354bf-1836-4f61-b0dd-3bea6b1165f8',1,1797739595889,1,2,'update_user','users','3d0b184a-308f-4e22-8e15-c48e7350af7c','success','directory','71a7afdd306cc1690b5458233c5d8449','127.0.0.1','record','{\"changes\":{\"job_title\":\"Head clerk\"},\"previous\":{\"job_title\":\"Clerk\"}}',2,0x61378C919FF9E55FCD96E833E07F4A812C7FB2E0D1663B0F68ADE7DE98F8AF6F,0x88EEEB82BB0DC78D6A76BF1FE0A62736,NULL,0,0),
(144,'0d998e91-e5fb-4bea-8235-6db6d402ba9c',1,1797739595893,-1,2,'deactivate_user','users','1b9c72d4-6ac2-4e2c-92ee-dd10a5b08595','success','scim','eaff39079cddb06931b4de0f22b139a0','127.0.0.1','record','{\"changes\":{\"status\":\"disabled\"},\"previous\":{\"status\":\"active\"}}',2,0x63EEB5A95B5442DC32C427A2D1AFAFE187AC7F3B1631ACA8F11B68F1869EE342,0xD1C7162382CADA0A56B744B0E32B770E,NULL,0,0),
(145,'fc40a62f-c07f-4dd2-a364-0195db5dd978',1,1797739595898,-1,2,'deactivate_user','users','97680071-1f2e-40c4-a64d-ae5effe711a4','success','scim','2823f59bb8769f72b18162bd7dd834d0','127.0.0.1','record','{\"changes\":{\"status\":\"disabled\"},\"previous\":{\"status\":\"invited\"}}',2,0x94ECB2799D843665388A7A183A09E93F22DE8157B11FBD318E30AA8C43398819,0x57868F38AEFDD98147D47866108B70C4,NULL,0,0),
(146,'4bd10ed2-d0c0-4607-86b2-cad1d3fc5483',1,1797739595898,-1,NULL,'cancel_invitation','invitations','3f396b46-f115-4aa1-b368-647e339758fa','success','scim','2823f59bb8769f72b18162bd7dd834d0','127.0.0.1','record','{\"email\":\"deleted@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:35Z\"}',2,0xF4F29BDE38DB3C32B7A934FA8262B5B43A9F5171977C87B0579F0F6BCCFD37D5,0x845EE9099433ACC5880703379E07DF30,NULL,0,0),
(147,'103b0e77-3c53-44ec-9c4f-cf4b52633e89',1,1797739595898,-1,2,'deprovision_user','users','97680071-1f2e-40c4-a64d-ae5effe711a4','success','scim','2823f59bb8769f72b18162bd7dd834d0','127.0.0.1','record','{\"changes\":{\"user_name\":null,\"external_id\":null},\"previous\":{\"user_name\":\"Deleted@Corp.example\",\"external_id\":\"ext-deleted\"}}',2,0xF73B32AC2167F938CCF6E179B8D67899D902DC3273EFA17CD3511858977383DF,0x4F64EFE2DF1F9DB90154EE520B3CED35,NULL,0,0),
(148,'115abbfe-8c82-4ce3-ba83-b85083a4061d',1,1797739595946,1,2,'create_user','users','756d6c6b-b227-45dc-85b5-c5dd20b99a50','success','directory','1794b60f3a98387cf023a093238ff780','127.0.0.1','record','{\"changes\":{\"email\":\"keyholder@nova.example\",\"username\":\"keyholder\",\"first_name\":\"Keyholder\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xC777BB90F31CB48F56232D98EDE2E5FA27DD4E50740C9F4913BA0058B626D46E,0x7C70452067C93A477EDB3CE04FA1D936,NULL,0,0),
(149,'e8d519bf-92a3-440f-b7cb-8335f5c1338d',1,1797739595996,1,2,'user_status_active','users','756d6c6b-b227-45dc-85b5-c5dd20b99a50','success','directory','966a14894c7aaf6770a7d35ffc5f9869','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x3DAAFD5886AF738FA688963A0A5ADFCC06E5F839BE43073B95192DC1627E9502,0xC85C0D64A091D953F81B6F2CA1D4C52C,NULL,0,0),
(150,'de627407-7b74-4bab-bc19-40cc3334ed12',1,1797739595996,1,2,'assign_role','users','756d6c6b-b227-45dc-85b5-c5dd20b99a50','success','directory','966a14894c7aaf6770a7d35ffc5f9869','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0xC4F328D5E30EAC877ADA8AE392CC5E727A2E43C3B1FC218EE64CFA553735EC7A,0xD33F7D9C1FBDD4C4D60CD60B6E9F3FBD,NULL,0,0),
(151,'27f20aad-9517-475d-a398-24abba11443b',1,1797739596016,27,2,'login_success','users','756d6c6b-b227-45dc-85b5-c5dd20b99a50','success','ctrl','14e503394696e4909a48860999e6f5c8','127.0.0.1','record','{}',2,0xFAC41A2CEE5043B75F8EF9705102E8B08D77EDE4D128EE08F0E0F6DE22D0EEFC,0x301EA4A6C72693D5D104EE110A7620DF,NULL,0,0),
(152,'814d7259-8ed1-4a84-ab10-fc2fe834150d',1,1797739596144,27,2,'add_passkey','users','756d6c6b-b227-45dc-85b5-c5dd20b99a50','success','directory','fd890ad63f95f38bb80cba24deb7b05b','127.0.0.1','record','{\"passkey_id\":\"a373e9ff-e918-4e93-beb4-510a5d12eb5e\",\"name\":\"Laptop\"}',2,0x2370419203E12371E587E8D33E24F4925E2DE4088A09EEC287D7ACC7C71A62CE,0xE680C4452183F91782600663295775FA,NULL,0,0),
(153,'e03c82f1-646a-49fe-8609-526dbecc1b87',1,1797739596151,27,2,'login_success','users','756d6c6b-b227-45dc-85b5-c5dd20b99a50','success','directory','351542479f435c0893a1c89a5da742b9','127.0.0.1','record','{\"passkey_id\":\"a373e9ff-e918-4e93-beb4-510a5d12eb5e\"}',2,0x0A8E20126EA207C52667F97710D4813D134EF068069B91CE308B51E637AC06C9,0xCC898CA0A5C794D2567D3597849D3D2E,NULL,0,0),
(154,'2de59d4e-f7dd-4a6b-8cf2-2fe2ad029984',1,1797739596629,1,2,'create_user','users','6529da91-3e57-4b17-9776-fa0bdf2a506a','success','directory','766ea1c1307dfae8fb97f0b9bb7c49e2','127.0.0.1','record','{\"changes\":{\"email\":\"doubted@nova.example\",\"username\":\"doubted\",\"first_name\":\"Doubted\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0x26E1D9DC5DFF3E08296B243E2EC21A9B1865D731FBB3698B1A62008AFDF6A26D,0x9794DF81BCF802F1CB75BCAED69BFDDC,NULL,0,0),
(155,'99b073d4-18a8-4980-b76f-b697e1631637',1,1797739596700,1,2,'user_status_active','users','6529da91-3e57-4b17-9776-fa0bdf2a506a','success','directory','cb7e7f1ecc194c0365dfcd5003e63651','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x709E6D66E4815883AD19A1D26108006948DDA92EBEE44404A0250697364EF60C,0x67E92CA8F47B84A88974E2A47496ECEE,NULL,0,0),
(156,'e9b1a2e1-30bf-4cc5-968b-2f36b2b09ce1',1,1797739596700,1,2,'assign_role','users','6529da91-3e57-4b17-9776-fa0bdf2a506a','success','directory','cb7e7f1ecc194c0365dfcd5003e63651','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0xA920C36DEC1157532612F3A8B27CF55A3BAAA3663ADBC31E56DCF89916E590D5,0x3BD647E1D4DF203A16506C3BF5867CD6,NULL,0,0),
(157,'f012cb12-8fdf-4920-9a02-b5825c28d842',1,1797739596704,28,2,'login_success','users','6529da91-3e57-4b17-9776-fa0bdf2a506a','success','ctrl','4d6ab5d31db9111f3739bf74cb81f134','127.0.0.1','record','{}',2,0x7A98D3BD77D52C3BB696714472EA47E0150259332030CBDFE7BCD9E0E6B24FC0,0x3C8C4BD287931CF0C2D21F99160BD6CA,NULL,0,0),
(158,'4d722ff9-2586-450f-bac5-3cbabc2212b7',1,1797739596776,28,2,'add_passkey','users','6529da91-3e57-4b17-9776-fa0bdf2a506a','success','directory','454b5855af7a627bb66fb2e7bcbd549d','127.0.0.1','record','{\"passkey_id\":\"0a9f4a10-1c45-433d-86d0-9649643b4bf1\",\"name\":\"Laptop\"}',2,0xC4B190646020FA772389AAF2E59E0085A4EA874A1249709901FDF2D7C6E54588,0x078653F56B00D3CC783CD4103A30631E,NULL,0,0),
(159,'a54c83da-1405-45fc-ab42-e6b1b793aea9',1,1797739596788,28,2,'request_password_reset','users','6529da91-3e57-4b17-9776-fa0bdf2a506a','success','directory','8856ce639413ab6bd053c9bc8c5c9ea8','127.0.0.1','record','{}',2,0x4EF23A799EE358C1AC4F95BD29C3EAF10E5200CFAF83428875B583532FCC9F8A,0xAEFD32BBF678FB4970CCB3D721EE69BF,NULL,0,0),
(160,'e85ab50a-ad22-4e30-9bad-3836e805662a',1,1797739597226,28,2,'reset_password','users','6529da91-3e57-4b17-9776-fa0bdf2a506a','success','directory','eed1849d5155931fc41cf30e3868ff8c','127.0.0.1','record','{}',2,0xD493AA08C1079D6D0C76DC0BF0275CD6BEC8448986883A802F5B592EFBE3B66D,0xED12F7FE8221C2A5E7C0AE29D8CA5146,NULL,0,0),
(161,'79f2b451-755f-4e32-80a6-8de5c89a12de',1,1797739597271,1,NULL,'create_user','users','44ede181-b613-42c6-8979-3389689d0373','success','directory','b6dddd3cfc062a04d55680c0842a1001','127.0.0.1','record','{\"changes\":{\"email\":\"passwordless@nova.example\",\"username\":\"passwordless\",\"rank\":\"operator\",\"status\":\"invited\",\"invited_at\":\"2026-12-20T04:06:37.271Z\"},\"previous\":{\"email\":null,\"username\":null,\"rank\":null,\"status\":null,\"invited_at\":null}}',2,0x66550989D266BB188C613B34CA469A58AEA1F39CA08D7F0A9857D418C12D5467,0xB8F20DB6CCC3D3799719F353F234BE44,NULL,0,0),
(162,'ebecabd8-ae48-4a6c-80dd-9413ea9446fb',1,1797739597271,1,NULL,'create_invitation','invitations','9ad87d4f-1f13-47a4-9377-f356adab3b20','success','directory','b6dddd3cfc062a04d55680c0842a1001','127.0.0.1','record','{\"email\":\"passwordless@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:37Z\"}',2,0xC5519378283AC6A29B2AA89BD785DA81956ED5DC522281D05EC915BC9F517CDC,0x7FB0D54EC47A47D8036279A9F64A0084,NULL,0,0),
(163,'f4378dca-4467-45d8-b2a4-690712031b59',1,1797739597481,29,NULL,'accept_invitation','invitations','9ad87d4f-1f13-47a4-9377-f356adab3b20','success','directory','745cfb6522ce3cc9388e3bef1cf01e45','127.0.0.1','record','{\"email\":\"passwordless@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:37Z\"}',2,0x0957DDC5F04CDF96664455BB705C01F4F1470403FBC0F59A31AB10D2B80B4DEF,0x2FB7AB50B814E447A423B712B67C1F2F,NULL,0,0),
(164,'1ad47131-0e1a-471d-9cbc-d8e5162f3f0d',1,1797739597481,29,NULL,'user_status_active','users','44ede181-b613-42c6-8979-3389689d0373','success','directory','745cfb6522ce3cc9388e3bef1cf01e45','127.0.0.1','record','{\"changes\":{\"first_name\":\"Passwordless\",\"status\":\"active\"},\"previous\":{\"first_name\":\"\",\"status\":\"invited\"}}',2,0xC916736DEDD000352E8DEB757B67083E13CCB10850C235FB1F0498A4953ABACD,0x987FAD7B1AD03E226C32BC63C92747F1,NULL,0,0),
(165,'87c67342-131c-4ded-a440-026b9c61d212',1,1797739597481,29,NULL,'add_passkey','users','44ede181-b613-42c6-8979-3389689d0373','success','directory','745cfb6522ce3cc9388e3bef1cf01e45','127.0.0.1','record','{\"passkey_id\":\"1722656e-7645-4af7-98c2-5efdff4a942c\",\"name\":\"Phone\"}',2,0x191957E712BD36B696D3310AB86A4BEBBD7D4169DA813340134369775B87E3DC,0xE1F57ABB4250D70147637D17D82203E9,NULL,0,0),
(166,'e9ff366b-dd0e-4e1b-8689-af1f2387bd58',1,1797739597481,29,NULL,'login_success','users','44ede181-b613-42c6-8979-3389689d0373','success','directory','745cfb6522ce3cc9388e3bef1cf01e45','127.0.0.1','record','{\"passkey_id\":\"1722656e-7645-4af7-98c2-5efdff4a942c\"}',2,0x0D0939B8773D8BB074BDA1CCB38A91112A471A68ADA5A5271488E52318CD6B66,0x80342AEF326A8A810B91CC1E7663D28D,NULL,0,0),
(167,'6bfd439e-b556-451d-a164-50978499e668',1,1797739597497,1,NULL,'describe_permission','permissions',NULL,'success','directory','771cb49a3d26b98fc117fccec1dcc27d','127.0.0.1','record','{\"changes\":{\"wiki:read\":\"Read the wiki\"},\"previous\":{\"wiki:read\":null}}',2,0x782928C209401330B9552922679DF806B543F0F80666A9C9AB5FDC67FB3F09FA,0x923EDA63339CD7EB3DD0231470D3A394,NULL,0,0),
(168,'e06692f0-05bd-4462-8a78-3d27e2ba0b12',1,1797739597499,1,NULL,'create_role','roles','7b6006ef-fb4f-4b36-ab71-32756d0ee923','success','directory','5f6a1cd568c051239143c2c176e23915','127.0.0.1','record','{\"changes\":{\"role_code\":\"WIKI\",\"role_name\":\"Reader\",\"permissions\":\"wiki:read\"},\"previous\":{\"role_code\":null,\"role_name\":null,\"permissions\":null}}',2,0xE8BA57061ECF58840B422CCF9E2CDED8406292D5E815CE279790454C1A445752,0xFE8C0BEA17D4A7E03047DAAC231D3925,NULL,0,0),
(169,'adadcb0e-cf8a-4db0-bce1-53b10afd45dd',1,1797739597502,1,2,'create_user','users','b4564ba8-78ac-4c70-b2c5-e2d047673396','success','directory','39b19374c4862c0c12d104c43b96f147','127.0.0.1','record','{\"changes\":{\"email\":\"visitor@nova.example\",\"username\":\"visitor\",\"first_name\":\"Visitor\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xA9938451D346D26F35C5553F398310D1CEDB266195DB37D3868373B0CFAEC733,0x786BB5526BAC55838C61103ADFB631CE,NULL,0,0),
(170,'0ecf919a-1b2c-442c-9661-37f1326f76eb',1,1797739597540,1,2,'user_status_active','users','b4564ba8-78ac-4c70-b2c5-e2d047673396','success','directory','d5bbc0a7792202e38213f586d72ba55f','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0x2E9DA9D9637B341A0F890B0DEC2E01759D1FBE291539C9B22A9E2E8F658C17C4,0xC318986350CA8A9F27491BBF9D84A468,NULL,0,0),
(171,'fef283a0-57c8-48d2-9c1e-9f2386299fd0',1,1797739597540,1,2,'assign_role','users','b4564ba8-78ac-4c70-b2c5-e2d047673396','success','directory','d5bbc0a7792202e38213f586d72ba55f','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0xEADE073EF23D39C6825F618654B797AFC92539895775F6AEE7D8C3879D5450F2,0x48B1D3C1C69C31800279DCE632FE808D,NULL,0,0),
(172,'c2159141-466a-408c-92fe-ce9d2afc2ba1',1,1797739597546,1,2,'assign_role','users','b4564ba8-78ac-4c70-b2c5-e2d047673396','success','directory','ad9b50ed53181484b2bd356159ad2c0c','127.0.0.1','record','{\"changes\":{\"role_code\":\"WIKI\"},\"previous\":{\"role_code\":null}}',2,0xA20000B466D3621A693378DF7A59243C56D6951841D52BCB1B1C71552258EEA8,0xEAABF9A3037347AFEF65D8E96B895B87,NULL,0,0),
(173,'830bda99-195b-4a55-a41d-4dab5e53c7a1',1,1797739597556,30,2,'login_success','users','b4564ba8-78ac-4c70-b2c5-e2d047673396','success','ctrl','f10823d48ca4741197e8c0fa352729d9','127.0.0.1','record','{}',2,0xBF826939E1ADF282DBC201A10B0CEBDD069BFC194C9A1461061F2ECBED8261FE,0xF06BF18FA04EDE7647BAE5BD0EC621DB,NULL,0,0),
(174,'c01ebc85-b12e-4334-a6b6-147d10205bce',1,1797739597591,1,NULL,'create_application','applications','c95c7146-f47a-41c0-b6e7-4b753442e752','success','directory','6aa685ca5b1b0e3ce0cfca93c473cfae','127.0.0.1','record','{\"changes\":{\"name\":\"Wiki\",\"permission\":\"wiki:read\",\"site\":\"https://wiki.nova.example\",\"launch_url\":\"https://wiki.nova.example/start\"},\"previous\":{\"name\":null,\"permission\":null,\"site\":null,\"launch_url\":null}}',2,0xB31E92552A3D47C306A102D5A565F3871A2128B88BA4E2C36422E360ADBDED96,0x6CF047DF1D0A65693FE7BD082D295B21,NULL,0,0),
(175,'2a95bae8-55cb-4d8f-bb1c-8bb26f830b1f',1,1797739597740,30,2,'enter_application','applications','c95c7146-f47a-41c0-b6e7-4b753442e752','success','gate','3d4ef02e1adbbc0f51b31f9b5015f2da','127.0.0.1','record','{\"name\":\"Wiki\"}',2,0xDD7438A0FFBCFF998580C8193A80CE3A204100138F05FD53640114FE6D6B3B54,0x2074A47E813FE2060C6BAF4D3A1B7670,NULL,0,0),
(176,'35f32c00-f522-4591-8280-717d173452d7',1,1797739597748,1,NULL,'create_application','applications','81f1ffcb-4c75-4169-b62f-9035da7fffbc','success','directory','95532924614b15218f86544f322a615b','127.0.0.1','record','{\"changes\":{\"name\":\"Portal\",\"client_id\":\"jJ7PdJZU5FPKJk4BQutjSW3j\",\"redirect_uris\":\"https://client.example/back\",\"post_logout_redirect_uris\":\"https://client.example/bye\",\"backchannel_logout_uri\":\"http://127.0.0.1:30343/logout\"},\"previous\":{\"name\":null,\"client_id\":null,\"redirect_uris\":null,\"post_logout_redirect_uris\":null,\"backchannel_logout_uri\":null}}',2,0xB0AC628EC333BBA0531428AB7442EF1291BC781BC07ECC59CAF9E277777152F3,0xEFA0F412585E2F7FE62E0B23066B1C4F,NULL,0,0),
(177,'a75539cc-29a8-4e2f-8f88-2b9be5c320f4',1,1797739598024,30,2,'enter_application','applications','81f1ffcb-4c75-4169-b62f-9035da7fffbc','success','oidc','224b0d17826f19182e4b6ac825075fb5','127.0.0.1','record','{\"name\":\"Portal\"}',2,0x70E402B552517724551AEDC15C0762F9DFFAF74C60C2E9F00C0B4A90BB0F78EB,0x5FF2AA3A5DD5CA86C58F16B3F84A4454,NULL,0,0),
(178,'9f6a240a-348f-43f5-9864-5997966bad5d',1,1797739598034,1,NULL,'create_application','applications','3e3596fe-213f-466b-a9d0-65d923bc58ea','success','directory','f7d69f305289195b6ecc88aea8f9d2b7','127.0.0.1','record','{\"changes\":{\"name\":\"Pocket\",\"require_two_factor\":true,\"client_id\":\"K7lTPKOH5vq6sagdQaYGYDWa\",\"is_public\":true,\"redirect_uris\":\"https://client.example/back\"},\"previous\":{\"name\":null,\"require_two_factor\":false,\"client_id\":null,\"is_public\":false,\"redirect_uris\":null}}',2,0x023BEBD11451FDD0358D323B51412E681CBA55E5B43F1CE3985A47243B39C501,0x095EA1A6F24DD82C2DBE4D0DFBD11762,NULL,0,0),
(179,'d5762b4a-9d2a-4b81-ada2-8acc0453d24c',1,1797739598051,27,2,'enter_application','applications','3e3596fe-213f-466b-a9d0-65d923bc58ea','success','oidc','08ad7e4e40888c463abcc4ae00aeb5bf','127.0.0.1','record','{\"name\":\"Pocket\"}',2,0x6173C6295C0FF0835FC2380FE7A39ADA65A7E883D07A6C1C969833ED3FE4E9DC,0x68C7DED3E1571178C850708BD9CB9A06,NULL,0,0),
(180,'c9d0bb58-ad3f-4d93-b867-06b296d94965',NULL,1797739598105,NULL,NULL,'rotate_signing_key','keys','staffd-aea762e0747c75a0','success','cli','','','','{}',2,0x0B30A2254A157CD4E971A170DD5E18E4AA168219AB6D8C77346B91F52F4372C7,0x99348D7AAB2B1B7025617432D692C559,NULL,0,0),
(181,'b7b7a022-e725-4ded-abe5-6c55cd78a9b2',1,1797739598483,NULL,NULL,'expire_api_key','api_keys','d4bb81bd-4d48-460c-8a12-1c6a29232045','success','jobs','','','','{\"name\":\"Expired\",\"rank\":\"admin\",\"role_code\":null,\"center_code\":null,\"expires_at\":\"2026-12-20T04:06:38Z\"}',2,0x97D1326B4539A018D8ED4D776996B6D7E544D9A9F64A343B3946C0C80F37182C,0xE5FE41F8053AEA7F1A6E47C1057CD52C,NULL,0,0),
(182,'18d40435-8914-4712-b94a-6db672362d3c',1,1797739598588,NULL,NULL,'set_upstream','tenants','nova','success','cli','','','','{\"changes\":{\"issuer\":\"http://127.0.0.1:28404/nova\",\"client_id\":\"the-client\",\"domains\":\"nova.example\",\"name\":\"Nova ID\",\"new_secret\":true},\"previous\":{\"issuer\":null,\"client_id\":null,\"domains\":\"\",\"name\":null,\"new_secret\":false}}',2,0xC7C6A2CD67438EBAF134458EEACFA670E580E47A338AF43937396EF5590781C9,0xC2A7BE29DF9FEA81F27C09A83DE7E98A,NULL,0,0),
(183,'8f401e02-be84-4b24-ac09-a74e9e8751c5',1,1797739598602,1,2,'create_user','users','a847a9a5-6a4e-424c-8e49-75c405bb3712','success','directory','0653121c113a50d2971d7260df7fde59','127.0.0.1','record','{\"changes\":{\"email\":\"linked@nova.example\",\"username\":\"linked\",\"first_name\":\"Linked\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',2,0xE3E6D046E5C8C611C0FFE546ED0D69CE9A119F13261EBCB8BFA5258C856D761A,0x3320DD18B2B814F05BD9417525426643,NULL,0,0),
(184,'25f87978-0ac3-4511-9e9a-d1259a63091e',1,1797739598673,1,2,'user_status_active','users','a847a9a5-6a4e-424c-8e49-75c405bb3712','success','directory','31a8cc51c697fe649d43b2bd9c2005ca','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',2,0xC88F108085A7121C442248A48BE5B49F4572E8755A24E3C1F7EEBB110EB6D0A5,0xE964400FE8D8BDDDA555284D839119D3,NULL,0,0),
(185,'1d478a22-723b-4202-afe2-c6f7a4538597',1,1797739598673,1,2,'assign_role','users','a847a9a5-6a4e-424c-8e49-75c405bb3712','success','directory','31a8cc51c697fe649d43b2bd9c2005ca','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',2,0x35AFE768993974642867B716589325291610E563AAAB989F532459BCF2B86D03,0x08CB2A08122A7640B3091C1F3730FCC7,NULL,0,0),
(186,'c7945204-d3b6-45be-a7d2-01148d208ba8',1,1797739598686,31,2,'link_upstream','users','a847a9a5-6a4e-424c-8e49-75c405bb3712','success','upstream','7b471b3914a68e167176593d2a8528eb','127.0.0.1','record','{\"issuer\":\"http://127.0.0.1:28404/nova\",\"way\":\"address\"}',2,0x4E7F441C3F986C7E8557ACFAC3CCDD39341781F524CACEBE3BCD12A06393E43F,0x9CF998B4634E53FE4B83940DC7AF5952,NULL,0,0),
(187,'c69fabf2-3b12-493e-a00f-94e7fac0bf3d',1,1797739598686,31,2,'login_success','users','a847a9a5-6a4e-424c-8e49-75c405bb3712','success','upstream','7b471b3914a68e167176593d2a8528eb','127.0.0.1','record','{\"method\":\"upstream\"}',2,0x437E4B764483BB56ADA2851485F1ECE82EA8CD3CB432D32697A87B76208E7C9C,0x1402727E0D42C5B10AB43BAA7EAE1C8D,NULL,0,0),
(188,'face4b6a-891a-4331-8b01-87015b6346c7',2,1797739598715,NULL,NULL,'create_tenant','tenants','sole','success','cli','','','','{\"changes\":{\"name\":\"Sole\",\"time_zone\":\"UTC\",\"language\":\"en\",\"username_prefix\":\"sole\",\"scim_invites\":true,\"hosts\":\"sole.localhost\"},\"previous\":{\"name\":null,\"time_zone\":null,\"language\":null,\"username_prefix\":null,\"scim_invites\":false,\"hosts\":\"\"}}',2,0x882D9E9482FC218BDFBEB1E77B9BE1551347805812FF567E4590414ECCF1A241,0x7B08CD23F60576107F2B65BFF2D73A40,NULL,0,0),
(189,'1ee809ab-8ef9-47f0-8c5a-9baec23a23f0',2,1797739598715,NULL,NULL,'create_user','users','4f386c14-2826-4497-8b30-ecdd91c8332b','success','cli','','','','{\"changes\":{\"email\":\"sole-owner@nova.example\",\"username\":\"sole.owner.85\",\"first_name\":\"Owner\",\"rank\":\"owner\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',2,0x47261D742949E3BD3077E88B19BE13AAA21937CD5B67E9F902D8C6A78BCAE660,0x943CA599EE4C4AFCBE7446C1C4E7ACA8,NULL,0,0),
(190,'fe113b0d-55f7-4ef0-9960-8f40151d5863',2,1797739598771,32,NULL,'login_success','users','4f386c14-2826-4497-8b30-ecdd91c8332b','success','ctrl','7104928a38e888d7d7530b71f66027a0','127.0.0.1','record','{}',2,0x6787A409C40F72E9D136F34D5397998710E68A619BD9372C2DD19023D21F0BCC,0xC64C896E10AAA713589B6C1170C846F5,NULL,0,0),
(191,'868e2ec1-efb3-413e-ad96-7a32bf400c4d',2,1797739598797,32,NULL,'change_password','users','4f386c14-2826-4497-8b30-ecdd91c8332b','success','directory','7e1ad0fedc1acb97a7d995bcab1d6243','127.0.0.1','record','{}',2,0x343BC64FD57F35B233E5E986DD3D84AA1FED803B8A3C05AAF9F2FEE54843576D,0x8B3FDBEBA911A796B305E037D878D093,NULL,0,0),
(192,'660da8b6-0f63-403e-8c13-4c01f9813a1a',2,1797739598876,32,NULL,'create_user','users','a7f33d9e-26a4-4bda-b389-011578e97d13','success','directory','840cede4f4f8e37dafe0f607a7d59c1e','127.0.0.1','record','{\"changes\":{\"email\":\"federated@nova.example\",\"username\":\"federated\",\"rank\":\"operator\",\"status\":\"invited\",\"invited_at\":\"2026-12-20T04:06:38.876Z\"},\"previous\":{\"email\":null,\"username\":null,\"rank\":null,\"status\":null,\"invited_at\":null}}',2,0x377F91641A8DBE3BB8DFFE1A32B91B8DC3461CA64359461172C5F315C6740CA6,0x297371D7EE6FFC26B549E60610C81DDE,NULL,0,0),
(193,'347fbf69-df93-489c-8f3d-36eed2574de8',2,1797739598876,32,NULL,'create_invitation','invitations','a43568cf-1e0b-47fe-86c6-9134d8f48185','success','directory','840cede4f4f8e37dafe0f607a7d59c1e','127.0.0.1','record','{\"email\":\"federated@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:38Z\"}',2,0x89FCD48E3ED711E9B8A2CAA9EBC428F850A78C962343042E560700AC8F17DE6E,0x96475A9D04E6FC4A2BAACAC60AA6A022,NULL,0,0),
(194,'2a58592b-8cd3-4e76-8419-43a6dee1395f',2,1797739598918,NULL,NULL,'set_upstream','tenants','sole','success','cli','','','','{\"changes\":{\"issuer\":\"http://127.0.0.1:28404/basic\",\"client_id\":\"the-client\",\"domains\":\"nova.example\",\"name\":\"Google\",\"is_required\":true,\"assumes_two_factors\":true,\"new_secret\":true},\"previous\":{\"issuer\":null,\"client_id\":null,\"domains\":\"\",\"name\":null,\"is_required\":false,\"assumes_two_factors\":false,\"new_secret\":false}}',2,0xF2C3874CA4FEC129AC9EADEFF915533E3E3BADE73210C05A9018452321766185,0xFDCC797D8209E90B0F82BCA75E0B1A9C,NULL,0,0),
(195,'eeb3c51b-0ed3-4a9a-b8d7-730da0a48ca7',2,1797739598944,33,NULL,'accept_invitation','invitations','a43568cf-1e0b-47fe-86c6-9134d8f48185','success','upstream','dfc7c632f404fcda9c21f62a6243151d','127.0.0.1','record','{\"email\":\"federated@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:38Z\"}',2,0x54B3055124D9246041F08F3425D519150300E7969C2D9C750D9A9AD8CA5360A7,0xB3ACDB98DF082057A1DFDC1C38652CD6,NULL,0,0),
(196,'da2fa1d4-8eba-4e6a-8c9a-16f777a1657d',2,1797739598944,33,NULL,'user_status_active','users','a7f33d9e-26a4-4bda-b389-011578e97d13','success','upstream','dfc7c632f404fcda9c21f62a6243151d','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"invited\"}}',2,0xE0C72F6A088A00B254651B174F8F1969E1AD8A9543700527A375B27F2048231D,0xE9B46A200E52C289059E0D22B57DDB6B,NULL,0,0),
(197,'a1b5bbb6-1120-4437-b637-47c16815cec7',2,1797739598944,33,NULL,'link_upstream','users','a7f33d9e-26a4-4bda-b389-011578e97d13','success','upstream','dfc7c632f404fcda9c21f62a6243151d','127.0.0.1','record','{\"issuer\":\"http://127.0.0.1:28404/basic\",\"way\":\"address\"}',2,0x24F7949EDDBEB5FC6BB24146A393539F2A858084ED0EF878035556D85C53770B,0xA6915B539074194F7AD935F553B75D4A,NULL,0,0),
(198,'2743cfaf-0122-47c1-be48-3ae646030ebe',2,1797739598944,33,NULL,'login_success','users','a7f33d9e-26a4-4bda-b389-011578e97d13','success','upstream','dfc7c632f404fcda9c21f62a6243151d','127.0.0.1','record','{\"method\":\"upstream\"}',2,0x0F688A538495E88439CCE55A33DBBE11D9864333A8DFC9CAA29E47FCECC05085,0x457AB3F6A0F51EB14BF66635C24095AF,NULL,0,0),
(199,'ca133090-57b6-42fe-bcda-cd2f5af72175',3,1797739598997,NULL,NULL,'create_tenant','tenants','mira','success','cli','','','','{\"changes\":{\"name\":\"Mira\",\"time_zone\":\"UTC\",\"language\":\"en\",\"username_prefix\":\"mira\",\"scim_invites\":true,\"hosts\":\"mira.localhost\"},\"previous\":{\"name\":null,\"time_zone\":null,\"language\":null,\"username_prefix\":null,\"scim_invites\":false,\"hosts\":\"\"}}',2,0xD32EED746A52D8A64340818BB78AEF2DC5590602A76E25C2CFF76355FE56EF43,0x1BF6BEF79D84CD27D0E3A97303F7DE40,NULL,0,0),
(200,'0766d9cc-ead1-4938-a981-e2d0b15221b9',3,1797739598997,NULL,NULL,'create_user','users','701c7315-eee1-47ce-91e3-58af7152bcbe','success','cli','','','','{\"changes\":{\"email\":\"mira-owner@nova.example\",\"username\":\"mira.owner.32\",\"first_name\":\"Owner\",\"rank\":\"owner\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',2,0x43854C00C409732F8E652A961E3B606EA58B581B17C368FD5B8A2CBB5E2BBC17,0xA6761F881766471CE4F03A8DD8173345,NULL,0,0),
(201,'25d93446-f9e7-44ff-b8b7-06f8f6ee4d0a',3,1797739599053,34,NULL,'login_success','users','701c7315-eee1-47ce-91e3-58af7152bcbe','success','ctrl','da49b5ef4eebd5fbd71bf93320727d0b','127.0.0.1','record','{}',2,0x02C65D799B2F371314457932EF7717A61273E6B0C112B793C0B277EB5644A059,0x82BE88E54C8DC64E3ADD2F40CB3D689B,NULL,0,0),
(202,'8dc6bbfa-a778-4b15-8191-130d9a8c09a3',3,1797739599108,34,NULL,'change_password','users','701c7315-eee1-47ce-91e3-58af7152bcbe','success','directory','f74c155e6649bab837cecd0e77b6101a','127.0.0.1','record','{}',2,0xFF9F2037BDF4A0F6F1AB0CFB55A52BE8D4BEE6F8503D62D3441BABAF4CC415C5,0x50EED3563EB2C2AB7879033147CAE286,NULL,0,0),
(203,'3acd7d6e-4495-4de4-b76f-f6145e9a753b',3,1797739599238,NULL,NULL,'set_upstream','tenants','mira','success','cli','','','','{\"changes\":{\"issuer\":\"http://127.0.0.1:28404/11111111-2222-3333-4444-555555555555/v2.0\",\"client_id\":\"the-client\",\"domains\":\"nova.example\",\"name\":\"Microsoft\",\"new_secret\":true},\"previous\":{\"issuer\":null,\"client_id\":null,\"domains\":\"\",\"name\":null,\"new_secret\":false}}',2,0x59F656159E1FCE6EDC672F4C0D9C794BC322DC98253887FDC8D90295233D4569,0xE081CD3951192434FB4BBA6503D310B3,NULL,0,0),
(204,'1cf62a52-67d8-46ab-84c5-b1b723ecef69',3,1797739599268,34,NULL,'link_upstream','users','701c7315-eee1-47ce-91e3-58af7152bcbe','success','upstream','cf29dafb2ccf3512b969f7d736d85b5c','127.0.0.1','record','{\"issuer\":\"http://127.0.0.1:28404/11111111-2222-3333-4444-555555555555/v2.0\",\"way\":\"address\"}',2,0x057386355572707A201DAB55A76B7C8332A522AE786DD3C6F4125EE32A55BF1A,0x26D86F443FCDFACB2A96794C6A4663A9,NULL,0,0),
(205,'69d2d738-a3c8-46f5-93ec-768c1dfbd87c',3,1797739599268,34,NULL,'login_success','users','701c7315-eee1-47ce-91e3-58af7152bcbe','success','upstream','cf29dafb2ccf3512b969f7d736d85b5c','127.0.0.1','record','{\"method\":\"upstream\"}',2,0x38EAE9B5F528B6C92196FA204A9E36500A18A4361152BEE268BF88B01F0D0949,0x29CDF7071C4CC1EFCA0AD2090490C641,NULL,0,0),
(206,'229dc61c-795c-4949-964f-f03181b9ca5c',NULL,1797739599303,NULL,NULL,'rotate_key','keys',NULL,'success','cli','','','','{}',2,0x10DFF72EBDE9F7A6446989AC9BC997485F2124834A7EFD6F0A86A53210DE24E4,0x37CC6CF24A9B1DC83DC3F76D4C81CCDC,NULL,0,0),
(207,'75309416-8acf-4bec-bb83-826982d05078',1,1797739599668,1,NULL,'create_user','users','2594d8a7-ebaa-44b2-99cb-325786c0dd83','success','staff','87c79371098944b94850688dddb12f5b','127.0.0.1','record','{\"changes\":{\"email\":\"staff-mailed@nova.example\",\"username\":\"staff-mailed\",\"rank\":\"operator\",\"status\":\"invited\",\"invited_at\":\"2026-12-20T04:06:39.668Z\"},\"previous\":{\"email\":null,\"username\":null,\"rank\":null,\"status\":null,\"invited_at\":null}}',3,0xB83387F6BFA0A74442E36E1B6E9D6BECAD77346E489B54A6C0F79CE95A15B312,0xC2A816094BA3C1844D592F9D1BC8C955,NULL,0,0),
(208,'5f6eaddb-9e1c-49e6-bc01-2e772caef8ab',1,1797739599668,1,NULL,'create_invitation','invitations','2549a980-a844-4f51-9835-eb1fe060b455','success','staff','87c79371098944b94850688dddb12f5b','127.0.0.1','record','{\"email\":\"staff-mailed@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:39Z\"}',3,0x41A05B6EAE114CCB5CF664061A4D504E5A35A54DA3ECBDD34F9C9A7EA8B212D5,0xDDAFF838486D7FD854CE307765E92940,NULL,0,0),
(209,'6d1340fa-0f3d-4b7e-8d3a-07fa2281f757',1,1797739599921,1,NULL,'create_user','users','8fc0a84b-f2fa-480e-8cb2-1a21a2746455','success','staff','6fff2447aa1ff7cec2e71909c48c2155','127.0.0.1','record','{\"changes\":{\"email\":\"staff-shown@nova.example\",\"username\":\"staff-shown\",\"rank\":\"operator\",\"status\":\"invited\",\"invited_at\":\"2026-12-20T04:06:39.921Z\"},\"previous\":{\"email\":null,\"username\":null,\"rank\":null,\"status\":null,\"invited_at\":null}}',3,0xA4C8E4BD069BD93B9CF2F50641E7DB3A0B9902730F831AD2604D241AFE3A9BB6,0xD6D9D0E390E89DFCEA8DD66FBE8FA1C3,NULL,0,0),
(210,'dd5a538f-4a24-48da-a02e-8c2503cebaab',1,1797739599921,1,NULL,'create_invitation','invitations','f0416f05-434b-41a5-a842-014a0fa25f2d','success','staff','6fff2447aa1ff7cec2e71909c48c2155','127.0.0.1','record','{\"email\":\"staff-shown@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2026-12-27T04:06:39Z\"}',3,0x8D41E54E8DD32E592524714C15E977204091AB4875CEEEA7CDBA7C8B7A0F502C,0x0F07D5E971645F22D516CA97F81A93F3,NULL,0,0),
(211,'257fa250-6d30-4e35-b051-9c690bfb3ad6',1,1797739599944,1,NULL,'create_invitation','invitations','ddd627a3-e0a9-4ad3-8ca5-1b9d1f9cd811','success','team','dc3b6553566a8c3ee3f4278289fb2516','127.0.0.1','record','{\"email\":\"team@nova.example\",\"rank\":\"admin\",\"expires_at\":\"2026-12-27T04:06:39Z\"}',3,0x69D7B4772E027B69CF20204B2F009A640DB5B76DE7AC32903CC651C98A1A0B1B,0x989CAF47A344758FF4ED93E92493DF7E,NULL,0,0),
(212,'d729b739-913c-4f3e-9c2a-be388888b677',1,1797739600116,1,NULL,'create_invitation','invitations','45422d9e-0809-477d-ad18-4defcca57dca','success','team','10fa7f88091e5893adab3dca48d1ef9a','127.0.0.1','record','{\"email\":\"withdrawn@nova.example\",\"rank\":\"admin\",\"expires_at\":\"2026-12-27T04:06:40Z\"}',3,0x000330DF54076E304BDB143E4456A1280CB5BFFEB3002197463FF2FDFFB8D20C,0x8EFBE94659B650F52D4891E5684601DA,NULL,0,0),
(213,'9ac51cf4-0296-4957-968c-d0c0d6acc3ba',1,1797739600330,1,NULL,'cancel_invitation','invitations','45422d9e-0809-477d-ad18-4defcca57dca','success','team','6f2db2b80f094f27bba7e8a8f1ad8979','127.0.0.1','record','{\"email\":\"withdrawn@nova.example\",\"rank\":\"admin\",\"expires_at\":\"2026-12-27T04:06:40Z\"}',3,0xFC318C1F50A9B0FFAD622075EB8E99BC96A16CBE2D62732BEB6DCB74DEBE5CC8,0xA080D45DE48AFDCA4D30B48A568097EF,NULL,0,0),
(214,'ac6f2cba-2e6b-4d05-8ce1-4e450f28bf25',1,1797739600333,1,2,'create_invitation','invitations','d4314477-8269-4135-bb33-ee643c902939','success','onboarding','304262bea1c4e57d03cfbb88b118c673','127.0.0.1','record','{\"email\":\"branch-admin@nova.example\",\"rank\":\"manager\",\"expires_at\":null,\"center_code\":\"ROMA\",\"terms\":\"BRANCH_ADMIN, sees MANAGER, canCreateStaffRules, canApproveRequests, canRequestProductsFromAdmin\"}',3,0x167BAA40E434486A8383ECA4C5720A5C7E15F3398651C5A4DCAE78318BCE2642,0x39E88B2BE1845229DD1839444AF26CD2,NULL,0,0),
(215,'d9f28971-2c3f-4dc0-b770-bdeb3004a127',1,1797739600556,NULL,2,'create_user','users','2fe55c8d-99a0-4635-9731-6191a9f75542','success','team','889452bda7c7741dc8fc00ccb01484d7','127.0.0.1','record','{\"changes\":{\"email\":\"branch-admin@nova.example\",\"username\":\"branch-admin\",\"first_name\":\"Branch-Admin\",\"phone\":\"+14155550101\",\"rank\":\"manager\",\"status\":\"active\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"terms\":\"BRANCH_ADMIN, sees MANAGER, canCreateStaffRules, canApproveRequests, canRequestProductsFromAdmin\",\"invited_at\":\"2026-12-20T04:06:40.333Z\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"phone\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null,\"terms\":null,\"invited_at\":null}}',3,0x52A81D65E711A9E4CC05F3CE71BB9374E02EED8F55D05317F524823230BECD90,0xF4D86744E068C710204E60906BBF47E0,NULL,0,0),
(216,'9a07b4c0-bad5-46a0-8dcd-a07c6a3fba93',1,1797739600556,37,2,'accept_invitation','invitations','d4314477-8269-4135-bb33-ee643c902939','success','team','889452bda7c7741dc8fc00ccb01484d7','127.0.0.1','record','{\"email\":\"branch-admin@nova.example\",\"rank\":\"manager\",\"expires_at\":null,\"center_code\":\"ROMA\",\"terms\":\"BRANCH_ADMIN, sees MANAGER, canCreateStaffRules, canApproveRequests, canRequestProductsFromAdmin\"}',3,0x6B30A2B73E8D3B47FA5A6C406E9543698E827B9F13339EC838A8295C5F6DB7BA,0x82C33C2278B37C187BCBD552C166CB44,NULL,0,0),
(217,'26bc3178-6841-4ce8-bdae-32430ecfb810',1,1797739600556,37,2,'lead_center','users','2fe55c8d-99a0-4635-9731-6191a9f75542','success','team','889452bda7c7741dc8fc00ccb01484d7','127.0.0.1','record','{\"center_code\":\"ROMA\"}',3,0x489535EABDF7D0D3C6D0E6C30324BD7755EFB2CFD2CC2730917CCEB622266234,0x99109F517F9CCEB3DE47448015B1FE33,NULL,0,0),
(218,'89eb00b7-6104-4c77-a11c-c58b6f934b92',1,1797739600626,37,2,'login_success','users','2fe55c8d-99a0-4635-9731-6191a9f75542','success','ctrl','c4f4b50a0260079f5971ba29e0ef4053','127.0.0.1','record','{}',3,0x6E48B7B670682813B984DD239BFD6E5B8B5980EE1E071AAECB9A645629377DE0,0x78B9257A069E26F2A866E79213FE6F14,NULL,0,0),
(219,'5f44d37e-8616-4a35-bfb1-962b87ec3ca9',1,1797739600676,1,2,'join_center','users','2fe55c8d-99a0-4635-9731-6191a9f75542','success','directory','2c8bcf01b602ecc2f78f0da139beafef','127.0.0.1','record','{\"center_code\":\"TIVO\"}',3,0x63CFD9D2A07FED3FF809DBE613F1B105F9F904E2032D0667DC5582CC79FC9694,0xB3A8278F35CAF027A4A7B2BBB1DE3AF5,NULL,0,0),
(220,'0f6d3bbb-fe2e-4ad5-b623-9f529e4e3d48',1,1797739600680,37,3,'create_invitation','invitations','d94d172f-69d3-4a38-9e43-8d86810bdf18','success','onboarding','8c39c51baa3813b0d3c13b71177784b0','127.0.0.1','record','{\"email\":\"rule@nova.example\",\"rank\":\"operator\",\"expires_at\":\"2099-06-30T21:59:59Z\",\"center_code\":\"TIVO\",\"terms\":\"commission 7.5 at priority 100\"}',3,0x2B23AAF18FDD267978D7CC19879FCF011304984EB9563B9FBEFE2F3FAE6577FD,0x950FDD7BF670933C19B33414F9B7FE50,NULL,0,0),
(221,'b21f1a7d-d218-4255-8269-ff2558e264bf',1,1797739600798,NULL,NULL,'trust_issuer','tenants','nova','success','cli','','','','{\"issuer\":\"https://issuer.example/auth/v1\"}',3,0xDF4D8C95BC015CF0D3FBB82C2E097CBF87EF1560CDFC7D57B91781865F499014,0x104B7A9F0CC6D55E6834FE87AC64BE92,NULL,0,0),
(222,'e16d05e3-297f-453b-bb6e-1339954e85f8',1,1797739600811,1,2,'create_invitation','invitations','fa5a9d6e-cd39-4f71-9656-a1ee2cb0ca00','success','onboarding','b8c13e200cd7a32ddd4b188a7dd284d2','127.0.0.1','record','{\"email\":\"outsider@nova.example\",\"rank\":\"operator\",\"expires_at\":null,\"center_code\":\"ROMA\",\"terms\":null}',3,0xFFCADDC554FD5C874C6BF818D2C20FD1446EB8CE25750606108BE171F4FEF052,0x1079A222FB54A0FAAAC7DBA988CC357E,NULL,0,0),
(223,'5b6d6a3a-671d-4a0b-ab8c-2d32b0418464',1,1797739600974,NULL,2,'create_user','users','ad2d7ac2-3add-4a78-8a0d-b3453944a133','success','onboarding','8cb90a431ff9f5ec3591f1ad8b5c2f39','127.0.0.1','record','{\"changes\":{\"email\":\"outsider@nova.example\",\"username\":\"outsider\",\"first_name\":\"Outsider\",\"phone\":\"+14155550103\",\"rank\":\"operator\",\"status\":\"active\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"invited_at\":\"2026-12-20T04:06:40.811Z\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"phone\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null,\"invited_at\":null}}',3,0x68A3145DFBBA57377BD02EBB1E239B815E77E30A2E7B685E7EE39270B6F59689,0x55E2B9C24B7C5A641419DC6513D5B675,NULL,0,0),
(224,'b3de9d35-f986-4cc8-93b6-07e756cf8389',1,1797739600974,38,2,'accept_invitation','invitations','fa5a9d6e-cd39-4f71-9656-a1ee2cb0ca00','success','onboarding','8cb90a431ff9f5ec3591f1ad8b5c2f39','127.0.0.1','record','{\"email\":\"outsider@nova.example\",\"rank\":\"operator\",\"expires_at\":null,\"center_code\":\"ROMA\",\"terms\":null}',3,0x088CA8DE43428E9FD0BDFC9DDD9B42A34357356332FAA42970B6C188E96DCAF4,0xA5D810308E1FF8F009F1FC4CC7273A10,NULL,0,0),
(225,'db096112-e0b6-4f18-bcd7-0c3693f0959f',4,1797739600997,NULL,NULL,'create_tenant','tenants','luna','success','cli','','','','{\"changes\":{\"name\":\"Luna\",\"time_zone\":\"UTC\",\"language\":\"es\",\"username_prefix\":\"luna\",\"scim_invites\":true,\"hosts\":\"luna.localhost\"},\"previous\":{\"name\":null,\"time_zone\":null,\"language\":null,\"username_prefix\":null,\"scim_invites\":false,\"hosts\":\"\"}}',3,0x40942A8D42C90C4B459B3EE3AD416208594DFE20F0BBFAEE90D01975F03B3F10,0xCCC6A66BA7723FC26DFA938FF2142AB5,NULL,0,0),
(226,'7c436bb7-f69a-47b0-ad1d-aea30da02dee',4,1797739600997,NULL,NULL,'create_user','users','de1a6016-7848-486f-803c-2bd16589a2ad','success','cli','','','','{\"changes\":{\"email\":\"luna-owner@nova.example\",\"username\":\"luna.owner.23\",\"first_name\":\"Owner\",\"rank\":\"owner\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0x5EA444C70AF2FDC60E079C093A635E7EF1883F13763DD3791188C8D25F66CBD7,0xD71377D6FF785FB3BDB14D9E1D28C58E,NULL,0,0),
(227,'c340430c-0aed-4dec-8306-ed2a8ec7eddb',4,1797739601040,39,NULL,'login_success','users','de1a6016-7848-486f-803c-2bd16589a2ad','success','ctrl','0bdb31b014b8788960f5b602c6a87e36','127.0.0.1','record','{}',3,0x949140E000870E31D2DC84EC891F5C8D757C1DB2DD6A01EE8C820DFDB55A885F,0x6610B171D0380623E6FD25E6816929A4,NULL,0,0),
(228,'2163ce13-04ab-41bb-a50d-9b195e96565d',4,1797739601077,39,NULL,'change_password','users','de1a6016-7848-486f-803c-2bd16589a2ad','success','directory','7630df6203ebe995a41574fa72ead149','127.0.0.1','record','{}',3,0x96D212232B6B0E8669FF1EFB9F43824E5CECCF3D9DD5B48186280A511F263CE9,0x100FC822448E47159384FF2EDDF40CEE,NULL,0,0),
(229,'1e345003-8a91-40f4-9da3-79a2a79e1ca5',1,1797739601184,1,NULL,'create_invitation','invitations','8bb901ec-586d-4e4c-b6f7-e3b41f849484','success','team','b66d343a054b9cd2abcff208942a2742','127.0.0.1','record','{\"email\":\"luna-owner@nova.example\",\"rank\":\"viewer\",\"expires_at\":\"2026-12-27T04:06:41Z\"}',3,0x60C76D1C545807B806A099B33F4E5F5AC1E2CBA84937F6B41BE6DD9AB07D3B89,0xEA66593FA7ED624BAEE1A3F934B9435A,NULL,0,0),
(230,'e174b03d-764e-4215-bd0c-b64f6c658da9',1,1797739601432,NULL,NULL,'create_user','users','35736c26-0140-455d-a29f-6a42f9d57fbd','success','team','86fe55f70bb219c82c198ab349f8cc90','127.0.0.1','record','{\"changes\":{\"email\":\"luna-owner@nova.example\",\"username\":\"luna.owner.23\",\"first_name\":\"Owner\",\"rank\":\"viewer\",\"status\":\"active\",\"invited_at\":\"2026-12-20T04:06:41.184Z\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null,\"invited_at\":null}}',3,0x21041080BAC995C3E467D680DFDDD8E61D77CDA453454F86C44626C959D54D15,0xBB020D63C455C1F10508EC2620F0176B,NULL,0,0),
(231,'5459532c-7e8b-4c41-afab-43900cf102ba',1,1797739601432,40,NULL,'accept_invitation','invitations','8bb901ec-586d-4e4c-b6f7-e3b41f849484','success','team','86fe55f70bb219c82c198ab349f8cc90','127.0.0.1','record','{\"email\":\"luna-owner@nova.example\",\"rank\":\"viewer\",\"expires_at\":\"2026-12-27T04:06:41Z\"}',3,0xABDB79E105A4E1BA54FB73C5BD833E0EF2517EF2E3F5D24857E463F0F345023B,0x17B84DDE76C614D7CB2009CD063779BD,NULL,0,0),
(232,'e75a81ab-857a-4af5-acdd-1c380bb4c125',1,1797739601497,NULL,NULL,'login_attempt','users',NULL,'failure','ctrl','80ae485f671c3e079df64a1230a31598','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',3,0x0628398A5635F8765947D0D0FCEC97F36C93289F73DC2B96514912ABB6A6F852,0x8AA233849F322ABE285E44B6BF20ACD7,NULL,0,0),
(233,'41732d18-3eb6-4975-90d6-3ca4e2366bd0',1,1797739601549,NULL,NULL,'login_attempt','users',NULL,'failure','ctrl','b66f34f374c57d78f91b94ec4637aaac','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',3,0xF738A8E85AE577765BA4CB7AE503C878AB39811B4D8809B08A5ABE1779E98A16,0xE482402EEFB6F8033630A53346F2014D,NULL,0,0),
(234,'8dec8585-f304-4415-92bb-0be4b1d129f4',1,1797739601599,NULL,NULL,'login_attempt','users',NULL,'failure','ctrl','0be427d31e29f31d2fa87c2c0e4b2f43','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',3,0xB4A14A772E267E00A1799A468FF662BF889A299839BF25B253A5866B94610ECB,0xDE1697F5246ADD965C128E09CBE840E5,NULL,0,0),
(235,'ce16c292-0c8b-423d-be41-5a695cfa72d1',1,1797739601662,NULL,NULL,'login_attempt','users',NULL,'failure','ctrl','d342b32ffce6ecf75e02dc0183433489','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',3,0x9E85C047245A738F3139CA84E0D4101307ADFD151673F6BBF2059847DD1E1593,0x4BBAD8A9933EB2397C0C312B3F97010B,NULL,0,0),
(236,'4fa6c607-925f-4c2e-9d37-169a609da169',1,1797739601713,NULL,NULL,'login_attempt','users',NULL,'failure','ctrl','ed966e0bacdcbe2c027acf3fc69b75ca','127.0.0.1','record','{\"reason\":\"INVALID_CREDENTIALS\"}',3,0x13A4730D724DDC8BFE62EB5369A421A4A771595A8665D6932C6C9A10A53E06DE,0x59B0567F6BAAF1FDD63A0DB31722DA9A,NULL,0,0),
(237,'ec822c77-9d55-4c80-bdb9-a7a15169bb6f',1,1797739601748,14,5,'login_success','users','98309f06-40f5-49f2-a985-41fe584767fb','success','ctrl','d63442db20d88968c1a9b3afb647c77d','127.0.0.1','record','{}',3,0xDF2B8A93C95441CC1D5E9C72A3498942D801A18AD61ADC99B36CF2210DE90A3D,0xE14A35DE6FC692B520B534623901856A,NULL,0,0),
(238,'314c4038-6e8d-4353-ba34-cc4a36353b01',5,1797739601826,NULL,NULL,'create_tenant','tenants','vega','success','cli','','','','{\"changes\":{\"name\":\"Vega\",\"time_zone\":\"UTC\",\"language\":\"en\",\"username_prefix\":\"vega\",\"links\":\"invitation=https://app.vega.example/join\",\"invitation_days\":\"30\",\"login_hours\":\"12\",\"mail_reply_to\":\"hr@vega.example\",\"mail_from\":\"staff@vega.example\",\"hosts\":\"vega.localhost\"},\"previous\":{\"name\":null,\"time_zone\":null,\"language\":null,\"username_prefix\":null,\"links\":null,\"invitation_days\":\"0\",\"login_hours\":\"0\",\"mail_reply_to\":null,\"mail_from\":null,\"hosts\":\"\"}}',3,0x1F347A0DE576AD2966E5B649B4B84372C4A4481E6B6E3C86C624FD42D69D5D2C,0x394B7CD4640D26C42D764859A6F2D569,NULL,0,0),
(239,'4a7ac070-9b7e-41b8-875f-85006d61f247',5,1797739601826,NULL,NULL,'create_user','users','89de27da-e08c-494b-8265-6be567cded65','success','cli','','','','{\"changes\":{\"email\":\"vega-owner@nova.example\",\"username\":\"vega.owner.37\",\"first_name\":\"Owner\",\"rank\":\"owner\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0x356FB45830CA0663826688EB08E78FE2BDF264BBD111E1E388444CE1D790A99B,0x7A623E168CA3DE7882B33B72A10E4964,NULL,0,0),
(240,'62c5f3b6-e869-4879-9ce2-15b68eb6e092',5,1797739601892,41,NULL,'login_success','users','89de27da-e08c-494b-8265-6be567cded65','success','ctrl','3caa0abc17a0beced20eb5d8e66a778b','127.0.0.1','record','{}',3,0x8A30388291FD54FA288CA61040417C6434055F1A377373AA4D06DF660096F514,0x80F3D6EDE01E2E596DE49E024AA6829D,NULL,0,0),
(241,'7c821d70-4a92-4647-b853-90b7bdff66b1',5,1797739601925,41,NULL,'change_password','users','89de27da-e08c-494b-8265-6be567cded65','success','directory','0dea741f7f2c216303b0233e909a02a3','127.0.0.1','record','{}',3,0x23D269519BD4F27F136F2C5BBF362ADA3417FB84A384F9E59FD4F4DA42AA50D2,0x1ECDFA8942761319A5A7A1DC2C5382B5,NULL,0,0),
(242,'9763befb-555f-4232-95bf-23e65e111a25',5,1797739602326,NULL,NULL,'trust_issuer','tenants','vega','success','cli','','','','{\"issuer\":\"https://issuer.example/auth/v1/vega\",\"clients\":[\"listed\"]}',3,0x9E51E2B849A01612318065996C557D945CFE4E3210F8E3BC13760921CA9C8340,0x9B973E1C5210600C5551F93C7EC8601A,NULL,0,0),
(243,'d2fc9df9-9494-45d9-832b-d67a83499fe5',5,1797739602366,NULL,NULL,'link_issuer','users','89de27da-e08c-494b-8265-6be567cded65','success','cli','','','','{\"issuer\":\"https://issuer.example/auth/v1/vega\"}',3,0xB605D75536C8D4692613D74F51C7BD1D5072AF9AEA4C7D28ACD9F4D040419181,0x9EE84571A9EF41BD6C78989F3C520BDD,NULL,0,0),
(244,'0cca43e9-d591-43ee-8664-06fcbec06fe4',5,1797739602871,41,NULL,'start_import','imports','e2b0869f-0d00-456b-89aa-5e4626ded3e4','success','directory','3546e72d2a6304d40a73b2681344ac0e','127.0.0.1','record','{\"total\":16,\"created\":0,\"updated\":0,\"skipped\":0,\"disabled\":0}',3,0x85988A3D5FAC5F8B605ED7B1117D6118B22CBAB7A591E7BD4EAA2402F612ECEA,0x9B95F7C8D6F9C2BF1E07504F5935F34D,NULL,0,0),
(245,'effab7d9-e791-4d0d-8f27-c2077a12308b',5,1797739603072,41,NULL,'create_user','users','f36cfcc5-9bb0-487c-aa3a-a031c516de69','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h0@nova.example\",\"username\":\"h0\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0x1FAF5D7E2AD30968181531CA259EFD4571A284D155440A257BDB627F19308CD8,0x3891E00D57E68F0CFF61E7A487DE8271,NULL,0,0),
(246,'9598108a-e01e-44f4-a1f7-cdd57d6c7402',5,1797739603072,41,NULL,'create_user','users','fab6d0b9-3bf1-4035-9dbe-f4b11715e5f7','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h1@nova.example\",\"username\":\"h1\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0xFC4FE153BD605CF64B2604E71979A36164E3FC933FDF713D27776A1A04756B65,0x458ADB8127957DE43F4A63AB2859B79F,NULL,0,0),
(247,'cadb09e8-7182-46e4-9c45-e3d00379cd31',5,1797739603072,41,NULL,'create_user','users','b9ce4a33-3253-461d-a00d-d3302ba6900b','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h2@nova.example\",\"username\":\"h2\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0xC29D3B70D11CFFC8304F10111DB30AFEC0ED8164AB0DC8ABFC4CDDFB0A54F3D1,0x525CF613B37A4FE99F074E1280EE3DB6,NULL,0,0),
(248,'8531fd86-9c9a-421b-a8be-6cb9d79ad045',5,1797739603072,41,NULL,'create_user','users','4fff0358-b593-4cae-8840-009bd4207f32','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h3@nova.example\",\"username\":\"h3\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0x282E33F1EF47FECF6166C4941F793EA00BD19EA21DE90ECA6A026B8DE8C1360A,0x4DC13FBF49036588CD202021F0974EDC,NULL,0,0),
(249,'e55c3ba7-7ebc-4db8-9b6f-ce402c657e58',5,1797739603072,41,NULL,'create_user','users','2d67e926-8173-4e2b-baea-583862a588a8','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h4@nova.example\",\"username\":\"h4\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0xACA20DB20561D39645D2167D7A32CD7309D20F0BF74175175A28A0DCF27E5D55,0x17737DE8180BF84F1FDD31AA624E16D3,NULL,0,0),
(250,'6c28c1c8-e87a-4c48-922d-21fded6f09f0',5,1797739603072,41,NULL,'create_user','users','053019f1-7ee0-4455-9702-82279ef9d66f','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h5@nova.example\",\"username\":\"h5\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0xC19693FAE419767FB7F24DD2AE0B027EB2D1A66808AC21A7ED29B119474186AA,0x2E9F2366CE03C2301B6AE5DBF882035E,NULL,0,0),
(251,'ba0af53f-c39d-4c2d-9929-37309b21bcc2',5,1797739603072,41,NULL,'create_user','users','8032e5f1-1ab1-46d2-bcd6-86b5bed0aad9','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h6@nova.example\",\"username\":\"h6\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0x14EB64BAA77800D6254DC4C7422125C59882591EFC94032CDF25E68DC703A771,0x127E515D7C3EA846BD5F7C5B7AC65560,NULL,0,0),
(252,'61eb3b21-d7c5-4450-aa2a-aeadbbbcf40f',5,1797739603072,41,NULL,'create_user','users','2deee617-3967-4744-abf3-86251a6c3037','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h7@nova.example\",\"username\":\"h7\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0x66C4C0DDF9E9F5AE6C66463EBA981DA1D45726F5768B878B361FFAE6AF1A10E1,0xDB072F927F92BCF226B0C904F6DD4308,NULL,0,0),
(253,'c2919e07-d230-497c-b1f4-5261a286c4ae',5,1797739603072,41,NULL,'create_user','users','25e72185-a2c1-4128-81df-8c31ac105e4b','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h8@nova.example\",\"username\":\"h8\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0x77DB6FD9389E1DDB6E24C130AA06185E9CE19BAA4340BA30E9490ED83AFCD503,0x401A16079A3A2986C0A6B5C46A0C5FF6,NULL,0,0),
(254,'1881e57d-4623-4e33-b1c1-bd7815f75b4b',5,1797739603072,41,NULL,'create_user','users','c16a2273-9fd2-479c-8a00-3687e4679c70','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h9@nova.example\",\"username\":\"h9\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0x482A1AD97962017C638E3B3B1938C676EDC1505B7A6413FB2F9EC27EEEDE15C7,0xA16C3E48A6B50C44850C8E3BB4B4FED8,NULL,0,0),
(255,'fd68fc24-7fd2-416a-a1db-b8a9c87f3ed6',5,1797739603072,41,NULL,'create_user','users','fc618692-80d2-4a14-b7eb-4001a1c5c872','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h10@nova.example\",\"username\":\"h10\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0xA52A0A60BABEDDA5C6B8D977F0F96BFE9EDE22C6A892944EDFF8EC848F318EF3,0x1F2433411A145EB7B9643A0EAF9457D5,NULL,0,0),
(256,'5acd3b75-38d9-41dd-b4be-12f99832237d',5,1797739603072,41,NULL,'create_user','users','fe6cbcd0-deba-4908-8334-91604e6f9d96','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h11@nova.example\",\"username\":\"h11\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0xD0777DDEB023270026987B556A781B6CA720A3E80C4126498D0AA7C722775917,0x1486D18B8F534B3A69437178BA0C6EA4,NULL,0,0),
(257,'ea01a470-43fb-4790-b01f-aaaf63a1c171',5,1797739603072,41,NULL,'create_user','users','def47cd2-2d2d-46bc-ac20-2ddc9932c538','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h12@nova.example\",\"username\":\"h12\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0xB913EC2B9DB6467E3705960FB1539971E91CB93804778F7A71D2C135B3C64919,0x0B25B6B642D751AAC7590A3C7E763D90,NULL,0,0),
(258,'eb39dddb-3f54-4e51-a5eb-1d5d21cdef5d',5,1797739603072,41,NULL,'create_user','users','87d4c2d7-9615-4e9d-8964-e01382312908','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h13@nova.example\",\"username\":\"h13\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0xD69464636DB7A79BD6BF2E7F9AC1E8CEDB204D56BFC4EBB7F002563CE9EFFE3F,0x11E1D7750986997B0557783EEBBE90AE,NULL,0,0),
(259,'ae6f43c4-9349-4b69-90bf-d72c05e68c1c',5,1797739603072,41,NULL,'create_user','users','5f104f6f-eef3-4cae-a14c-9413ae933a01','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"h14@nova.example\",\"username\":\"h14\",\"first_name\":\"H\",\"rank\":\"operator\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null}}',3,0xF16ABC9C6943E21E44F42966EAA82D0528D862BB025EE2897D516F93F2492602,0x2FEACE5B3D5B6DFD535636877CE47F8C,NULL,0,0),
(260,'80cb089a-3c7c-4414-b6d1-14ca70529aab',5,1797739603072,41,NULL,'create_user','users','0eb9db9d-5f58-44d9-bd68-69d4c25459da','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"changes\":{\"email\":\"gone@nova.example\",\"username\":\"gone\",\"first_name\":\"Gone\",\"rank\":\"operator\",\"status\":\"invited\",\"invited_at\":\"2026-12-20T04:06:43.072Z\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"rank\":null,\"status\":null,\"invited_at\":null}}',3,0x727123342E0BAF67552480765055FEA14E56926259D70FF58856BDB590BE26B7,0xC4B02C82AC49FA058314D87E5FD8202F,NULL,0,0),
(261,'d238ea90-cfdf-4ccf-95fb-8ea3a423c04f',5,1797739603117,41,NULL,'finish_import','imports','e2b0869f-0d00-456b-89aa-5e4626ded3e4','success','jobs','e2b0869f-0d00-456b-89aa-5e4626ded3e4','','','{\"total\":16,\"created\":16,\"updated\":0,\"skipped\":0,\"disabled\":0}',3,0x1C05A12766117FE7C4A92CBD62963DB08D49F21E0D1E8A296539A67209E97841,0xAE18784A05922E44A92DF07868FC15ED,NULL,0,0),
(262,'f0fdabfe-9ab0-4d48-b404-7abb9c096134',5,1797739603304,41,NULL,'start_import','imports','a0126119-1904-4837-974a-8b768687d63d','success','directory','9e6402b8d7651beca0581e15ada70608','127.0.0.1','record','{\"total\":16,\"created\":0,\"updated\":0,\"skipped\":1,\"disabled\":0}',3,0x76C7A29741AC93D9DBE4375F4AC127F95C49A81F562B48CE81FBD77B800C130D,0xB38FE432623D3751B8B424C2BFB4090C,NULL,0,0),
(263,'3e85037e-2a0c-41e4-869d-3d8e8febdcbb',5,1797739603320,41,NULL,'deactivate_user','users','0eb9db9d-5f58-44d9-bd68-69d4c25459da','success','jobs','a0126119-1904-4837-974a-8b768687d63d','','','{\"changes\":{\"status\":\"disabled\"},\"previous\":{\"status\":\"invited\"}}',3,0x74D4A3E98EE54A0917AE37B14E9B6084A86DE2CA29FB6EECC13EFE929CD2394C,0xFCAC46FB7051C834784B3271D8021CF4,NULL,0,0),
(264,'7cfceb8d-596c-42eb-bb0e-bd3509cf81f8',5,1797739603328,41,NULL,'finish_import','imports','a0126119-1904-4837-974a-8b768687d63d','success','jobs','a0126119-1904-4837-974a-8b768687d63d','','','{\"total\":16,\"created\":0,\"updated\":0,\"skipped\":1,\"disabled\":1}',3,0x1397E58DBB4FDF0724342741184D10F79F7056EF40471ACEC3EC89B54DDA8AB7,0xDA9A611CEA11AFA19809FE31E84A0D94,NULL,0,0),
(265,'773e6d09-56a7-4501-9c10-2c67e60fb648',1,1797739603717,1,2,'create_user','users','be46a4f6-08ed-4ea7-a83c-1490a44caec6','success','directory','2d456f60a4263c10a93feefe0a0228dd','127.0.0.1','record','{\"changes\":{\"email\":\"starter@nova.example\",\"username\":\"starter\",\"first_name\":\"Starter\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',3,0x2BADE022453BCA672923538D0989412B3EA82AF2D291DDEAC14090D11CA35FD2,0x5A13D4EDD048B95404A260451E773484,NULL,0,0),
(266,'81592f50-c114-4b60-86c9-69a740881410',1,1797739603753,1,2,'user_status_active','users','be46a4f6-08ed-4ea7-a83c-1490a44caec6','success','directory','77041ce0d0e0743b6d4a2040eabc4a12','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',3,0x3AFEE097990039487669261E452F5366BE68312B6E06300B4C243ED51F26030E,0x9B85AFAC59828943EB232EB7AF006FCA,NULL,0,0),
(267,'8e02f914-2966-43e8-b1fa-f7688f7a8800',1,1797739603753,1,2,'assign_role','users','be46a4f6-08ed-4ea7-a83c-1490a44caec6','success','directory','77041ce0d0e0743b6d4a2040eabc4a12','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',3,0xA1223F2B0B0AE5B56B7CB2DB9E567155B2584F64009243EBF8D7F33E06382C10,0xB1D709CDF6C9F1D096A9C767521603D8,NULL,0,0),
(268,'d438517f-880e-40b6-857d-11a5a08e56d8',1,1797739603761,1,2,'update_user','users','be46a4f6-08ed-4ea7-a83c-1490a44caec6','success','directory','dd36102f4b62dab2895bc4a5e8f5af8f','127.0.0.1','record','{\"changes\":{\"start_date\":\"2099-06-30\"},\"previous\":{\"start_date\":null}}',3,0xBEBBC1E3B7BCE7080EA46A52A891BD6BEB3C3EF9D5F3176B6509B884F235231B,0x6C61C876E188E5C3C4F77A1DCC3EE9E8,NULL,0,0),
(269,'8ad5e604-9049-49bd-ae20-7b0c0da4397f',1,1797739603767,1,2,'create_user','users','bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de','success','directory','78fea362f026ead8dc1e9f7a0d93ce6d','127.0.0.1','record','{\"changes\":{\"email\":\"temp@nova.example\",\"username\":\"temp\",\"first_name\":\"Temp\",\"last_name\":\"Test\",\"rank\":\"operator\",\"status\":\"awaiting_approval\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null,\"center_code\":null,\"organizational_level\":null}}',3,0x7D6468F10ADC3ABA5E977D7A92A3BF610CC3FE6D570530DD801C687FDD6201F9,0x66E82958C2CB9789A362C9B8E92244C5,NULL,0,0),
(270,'ec68a11e-e867-4509-8594-94f9863fe436',1,1797739603799,1,2,'user_status_active','users','bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de','success','directory','86ea414ff6fb8d9514f9fcd3ca73576b','127.0.0.1','record','{\"changes\":{\"status\":\"active\"},\"previous\":{\"status\":\"awaiting_approval\"}}',3,0x8A3C847C897ACDD9C5A6FAB02A4E07F3921DF98D5C4F734FA7A02020B2D886A9,0x5D5DAA83E1D610608722F04DB7BA7D62,NULL,0,0),
(271,'6ef8cacb-0e40-4ad5-8006-2da8c8d826fe',1,1797739603799,1,2,'assign_role','users','bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de','success','directory','86ea414ff6fb8d9514f9fcd3ca73576b','127.0.0.1','record','{\"changes\":{\"role_code\":\"NURSE\"},\"previous\":{\"role_code\":null}}',3,0x3A5C925D6710F2D9FBDF96A9255D0F8540292C15F0BCFE547D8D1679AA078E4D,0xBE2E6DC51886ADCD0260557F50490A55,NULL,0,0),
(272,'6022a3f3-ffdd-41fc-8cc9-7b7f30631330',1,1797739603811,1,NULL,'create_webhook','webhooks','1d355851-12ba-4fc1-8e61-d90239e8d2f6','success','directory','14a57dd83989ed43ad439becd5dc25ec','127.0.0.1','record','{\"changes\":{\"url\":\"http://127.0.0.1:30343 (a365fc0e)\",\"description\":\"Everything\",\"events\":\"*\",\"enabled\":true},\"previous\":{\"url\":null,\"description\":null,\"events\":null,\"enabled\":false}}',3,0xB6DE6B8DDA26DBD3E44E6F48BFE483ABBC28DDA81D16D723C5A11E9F14FFDD79,0x334950A534DA49CA350D82D162A89E90,NULL,0,0),
(273,'cbfe69d6-2927-4254-8bb5-29402362035d',1,1797739603821,1,NULL,'create_webhook','webhooks','87ab8dee-3a5e-46f4-81e6-1392204a31c5','success','directory','1476b3b013a71ed7b67f0f865a8d2f71','127.0.0.1','record','{\"changes\":{\"url\":\"http://127.0.0.1:30343 (288d7ac3)\",\"events\":\"role.granted\",\"enabled\":true},\"previous\":{\"url\":null,\"events\":null,\"enabled\":false}}',3,0xF49625A4A6F83170DF630BE5525C4E7B937BAFDD547C8E5FDBBBB045C56A8083,0x39FD8B689FB08AA92D5E941247325F98,NULL,0,0),
(274,'d6e6b5a9-4d27-4dd6-8bf5-c9aa9409c43f',1,1797739603823,1,NULL,'rotate_webhook_secret','webhooks','1d355851-12ba-4fc1-8e61-d90239e8d2f6','success','directory','a81aac9f4aee33c6d513420b1a24bc39','127.0.0.1','record','{}',3,0x20D8E00F7474AB5234A4EB6EC6BE786AA17AE2BFBBF7CC882AC5A777E0793B36,0x20CA7DC671866C60EE0A0BD9887564CF,NULL,0,0),
(275,'abc94a6d-fad0-4b16-8c50-ce78f91f709b',1,1797739603825,1,NULL,'test_webhook','webhooks','1d355851-12ba-4fc1-8e61-d90239e8d2f6','success','directory','c2599eac303a3ae89631379c91dfe0e8','127.0.0.1','record','{}',3,0xE3C49E9F0B20569CF6FD85E3752A18C2520415C8606781402A4CEA806042A658,0xACF0E706ABDD1AC987364C1545B374BB,NULL,0,0),
(276,'3791f8dc-56a5-4740-b88d-7cf15682e73d',1,1797739603826,1,2,'assign_role','users','bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de','success','directory','4b02d5a8bab5e75b684ebbcd3eb09f45','127.0.0.1','record','{\"changes\":{\"role_code\":\"LEAD\",\"LEAD.expires_at\":\"2026-12-20T04:06:46.000Z\"},\"previous\":{\"role_code\":null,\"LEAD.expires_at\":null}}',3,0x50DAD9C93F4BFA647C7D8D97F39DC9A9045A3B770A64D590E942A8036C00940A,0xA958CF6D8CDEDAC5C1BB587F7FA98B55,NULL,0,0),
(277,'f10ee95f-e2f2-4dfc-8f6d-56492821f77c',1,1797739603891,NULL,NULL,'update_webhook','webhooks','87ab8dee-3a5e-46f4-81e6-1392204a31c5','success','jobs','','','','{\"changes\":{\"enabled\":false},\"previous\":{\"enabled\":true}}',3,0x476E4AA2C30904E31506BF55ACF0C5BA37F73D6035316722726464A26CEF45A6,0x6EE0E856B8651C498CFD38292F00DACF,NULL,0,0),
(278,'7a29bb07-0f52-455b-a081-41523ac4cf84',1,1797739608627,1,2,'update_user','users','bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de','success','directory','0d56775907013fedb0ba90f9e006dc6b','127.0.0.1','record','{\"changes\":{\"job_title\":\"Queued\"},\"previous\":{\"job_title\":null}}',3,0x79F4D8540AE67D301B0160466DBFAD60B37DD9DD775998F5555D7C982BA634B3,0x75B2A34F28AFDAE5306EF817F1608B0F,NULL,0,0),
(279,'cd4bfa7c-5eb3-4294-9285-3efbdbeb2f05',1,1797739608852,14,5,'login_success','users','98309f06-40f5-49f2-a985-41fe584767fb','success','ctrl','236c97d56cb6398b75c7671e97151110','127.0.0.1','record','{}',3,0x37ABB2F73E26A31380EA3CEC4E4E76BBC211C7105A50B6B0BBCEB542541AE65A,0x0B597FE2384EFB949CBDFAE048D54337,NULL,0,0),
(280,'844cb92b-3a53-4da2-9fda-1e5e08c3f814',1,1797739608892,14,5,'enter_application','applications','81f1ffcb-4c75-4169-b62f-9035da7fffbc','success','oidc','930cc1c44375f5ae0e22f0e1e1ed1828','127.0.0.1','record','{\"name\":\"Portal\"}',3,0x8D76FDBA03A29D8DC2AC9F0EC6BF1BE78A6602BD39F7BB81AC7FCEA7946ED7DD,0xD02B08AAFCC3D3F2230171CEF38DA607,NULL,0,0),
(281,'7d464781-aed2-4686-b58c-cdd8927e9db4',1,1797739608905,14,5,'logout','logins','e395320e-7bb6-42ee-b0bb-46b3a4741ce9','success','directory','3ac7b00f926511096e16de5fa97b7d15','127.0.0.1','record','{}',3,0x4A0B82FA32E6760E8A41319ABEAD346C486B30901FE7B5BCF6EE0176D7F4EC80,0x566B5CBB42A0D7C0A788446D26A12A08,NULL,0,0),
(282,'cafcb50f-7889-4211-a587-d3a31c2a8880',1,1797739609313,1,NULL,'create_user','users','2ba19dea-e238-424c-b59a-274f717ad550','success','ctrl','3e30a29b4238be144724d24fe8dcd185','127.0.0.1','record','{\"changes\":{\"email\":\"queued@nova.example\",\"username\":\"nova.qtest.01\",\"first_name\":\"Queued\",\"last_name\":\"Test\",\"rank\":\"viewer\",\"status\":\"active\"},\"previous\":{\"email\":null,\"username\":null,\"first_name\":null,\"last_name\":null,\"rank\":null,\"status\":null}}',3,0xFB2AA1CE0633A7EC8A29A77EC8C8FE7C139A3921419B71FB788352835658A82F,0x26AFA2583F62B3864B8FF84391BA84D3,NULL,0,0),
(283,'0a491c1e-0c4e-40b8-9436-ca295aa05a93',4,1797739609354,39,NULL,'login_success','users','de1a6016-7848-486f-803c-2bd16589a2ad','success','ctrl','14fc4c2ac1f138595cbf5324c1a34de5','127.0.0.1','record','{}',3,0x8DF811582085EEB365B995792233B3D430B93EF64C68E3859295705CBB8FEDB6,0xE0FCC97A06C7E00C345DAB7155068AB2,NULL,0,0),
(284,'a2502f24-60ec-428e-935c-aeb973c155b7',4,1797739609395,39,NULL,'start_import','imports','daadce3b-3e5f-463c-bcbd-f22be2c6d414','success','directory','99500a32ee8b0bd30e8403c6c780a0ec','127.0.0.1','record','{\"total\":1,\"created\":0,\"updated\":0,\"skipped\":0,\"disabled\":0}',3,0x924868DFA72FDBA73F6E41C65D8F0267846A507A7B7FB50795FD3D85F1AF1F1E,0x685C380E79D881E016F18729799CE99B,NULL,0,0),
(285,'f3ac0dce-de88-4968-b2de-a3202069f78c',5,1797739609410,41,NULL,'login_success','users','89de27da-e08c-494b-8265-6be567cded65','success','ctrl','9be2749d445acf3ed5534612e8a26b2f','127.0.0.1','record','{}',3,0x44B7EC1662488B22A2ABFF946A62C75C766D1F48D4B2CD5CBC1D9E55295163D1,0xCCF9B251698A409F09A8226A2B8448A2,NULL,0,0),
(286,'68de0cb9-1418-4659-8d21-babba883e767',5,1797739609473,41,NULL,'create_invitation','invitations','edb8bcfa-f5c3-45a4-9f7a-9e5fb8e11cbf','success','team','b8000a76e9c4e2a861d468b40af8f14e','127.0.0.1','record','{\"email\":\"vega-invitee@nova.example\",\"rank\":\"viewer\",\"expires_at\":\"2027-01-19T04:06:49Z\"}',3,0xA0AFB2E56F1ECA30E61CDEA654EDFCE75C47B677251AB8EA3658A0A380057258,0xBC67DD15E387F47FE81CD6A343DFDFBE,NULL,0,0),
(287,'45020126-3ccc-470b-9774-6cf7ed4ad9b2',1,1797739609487,16,2,'request_password_reset','users','e57ae90c-6eef-46fd-b6e7-d18b49321287','success','directory','4058c787f02a374aceaa2cfad9b0d8c1','127.0.0.1','record','{}',3,0xB06921E5B26AF429FC056D67A193EEB4836866957747DDA0AF8E4C096F415F08,0x4EF249095AD32F76747388D507484A77,NULL,0,0),
(288,'5912c123-8eb5-4104-a041-ce138b258969',1,1797739609538,1,2,'reset_two_factor','users','74fdd45f-3198-4145-80b1-60f747b166e2','success','directory','8c22d86a762e6cfad81e20c5a8fa6544','127.0.0.1','record','{}',3,0x688FF7A11322EB431796BA2DEABD937B30067DD336BFD364CDE49D9B4ACD8485,0x495DDB27A524EAE51BDB31108A79AABF,NULL,0,0),
(289,'82a28f82-ac93-4e11-80b4-18da1f284dac',5,1797739609542,41,NULL,'create_api_key','api_keys','9d5d5251-9cf6-4cf1-b8a1-04b9e133cda7','success','directory','e9f4f603b992ef8889059606939c5f20','127.0.0.1','record','{\"name\":\"Feed\",\"rank\":\"admin\",\"role_code\":null,\"center_code\":null,\"expires_at\":null}',3,0xC4E3AFCA8A5F81D58259EE5C700ED0FFA625F840D610647CB98F912E8DE25DC0,0xD25AE0A3B56309B95662AC36298DBC07,NULL,0,0),
(290,'ef31e607-396c-4c2a-a493-37c5a4e8ac32',5,1797739609548,-5,NULL,'start_import','imports','aa8eb661-c2de-4f99-9bae-de3b8aad50b0','success','directory','c0e07e7bda518a33202f4a76d6969c51','127.0.0.1','record','{\"total\":3,\"created\":0,\"updated\":0,\"skipped\":0,\"disabled\":0}',3,0x5EBBFD38247459693C3C1001659B35122A59FA125C9D267281EAA6C7E41DB968,0xA0610D8EBEAE91CF89F5828C7FB776EE,NULL,0,0),
(291,'8b045dc2-922b-4a99-96d3-f26726f1671d',1,1797739609556,1,NULL,'login_success','users','a1f9003f-92ae-4bfc-bac7-633f030ac004','success','ctrl','98b57049ca4262d8569c22c54697940d','127.0.0.1','record','{}',3,0x7286653490B811C609E367E9940EA6AA739BA31A07CBAFE604E26F42750B8D0A,0x2DCACBF54412A46CC33F9726319F6865,NULL,0,0),
(292,'77eabe9e-2e6b-4b1f-9c00-e2bccce29dd8',1,1797739609592,1,NULL,'export_users','users',NULL,'success','directory','94fe343939e8edb35e431055abee27ce','127.0.0.1','record','{}',3,0x5B9C17628C492863C2503F3112CA50EB62C90F801196FE84CD913C7E0E674B00,0xE619DF234B62437752893FB7784A1E3A,NULL,0,0),
(293,'c0a4bf7f-9412-48aa-8b80-8e096c41d829',1,1797739609597,1,NULL,'export_audit_logs','audit_logs',NULL,'success','directory','636649c2da51f1517fb4cae8d5a27344','127.0.0.1','record','{\"user_id\":null,\"action\":null,\"resource_type\":null,\"resource_id\":null,\"status\":null,\"from\":null,\"until\":null,\"search\":null}',3,0xB7EEBC2790434B8DEDC3FBECF0C3297F801C1867D958C8356117D42248D45122,0x6E3318D4B0F6ACA2C40EC6A6F496E61D,NULL,0,0);
/*!40000 ALTER TABLE `audit_entry` ENABLE KEYS */;

--
-- Table structure for table `audit_seal`
--

DROP TABLE IF EXISTS `audit_seal`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `audit_seal` (
  `position` bigint(20) NOT NULL,
  `entry_id` bigint(20) NOT NULL,
  `key_id` tinyint(3) unsigned NOT NULL,
  `entry_mac` binary(32) NOT NULL,
  `seal` binary(32) NOT NULL COMMENT 'an HMAC of the seal before it and this row',
  PRIMARY KEY (`position`),
  UNIQUE KEY `entry_id` (`entry_id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `audit_seal`
--

/*!40000 ALTER TABLE `audit_seal` DISABLE KEYS */;
INSERT INTO `audit_seal` VALUES
(1,1,1,0xC82E5E6AD18660536F57CDB137A817EF8B749B53C9E238DC686153B86C004C3E,0x0B933BE0F118FAE06AF63CA4C89B1C60C23DCC34AA59FF7C103F3207372704F8),
(2,2,1,0x683910FB739C129C6C1C92571516E9BEC59E60F263BE082A1AAE35F15D3DAD2B,0x266923ED6D7DB1DE7DE8E6664B9DAC1D3ADBE553A38E93CE46FE47134FBD9BD8),
(3,3,1,0x59C99E65C3D08470CB4501467FFCB4B44DDD3843C4E091FDD8AA08A3A87CB532,0x7A3747E86B089BF34096F269B3F38A35C674BCC5C74F5435D17F2C1F7B8E3DF4),
(4,4,1,0x3E998FAE6CEE165AC7BE21139D6C471151C56CBF333BD32F0E93B49203F83304,0x3E202B633EB21504AC04E99724746C82D8336E4C21396297C632A6897F55FFFD),
(5,5,1,0x7CCED1FF3593378FA2F7F8FD27A450984AC9917F6647BD3AB1D111618D34B1BA,0x82A963264E71B305DF8F5890B67F12E94D0380B0A07564A839D7452CA0D975C8),
(6,6,2,0x21CEB640A692234D841E009A192F4C7CEEABBA98F138B0C77306296A4A1527FA,0x4901F2926BB0FA2FE0094DF3A413981496F187FD4AB72640383C1A4B679F1123),
(7,7,2,0x7C403E437A0F5C05E94D42C7062A731B1F8048A541E0168D890521D00E60EC22,0xCC86E84CD23D0798A5E63138768C951936C76F191DC533DE5DE3761F7CFA8C52),
(8,8,2,0x928B18F7153039D8652D9A362F0242242EC90E38DCD3C636AC9C7C8AE0100A7F,0xE9CF71DB60909AB21DC5B4AB600FE1E46C1C703DB6D1611E7D37F7BE4EB9E716),
(9,9,2,0xB58CEAB2C8905C24DD54FBE78359C070F0B4D58A5C56BD7C6FAF1DFE404D46E4,0xF8DCF06F18781622054033A593B298A82C4AA88F7FA8C08CFA26975F0FDF8DDC),
(10,10,2,0xAED67AFA47F91B4A38B53D7FF743BE0B55C3F374E49A3EEAA0D82C6770D273E8,0xC682F4718645493D452AED6FD0723CCC98E357649D3ED7F2F67885899D5CC890),
(11,11,2,0xAA76D15D5C8B69DCC0ACDFE3C1116BC267C7DC8B35240BE8CC145889A0270AAB,0x386EFAFA7F6F47C40322FF3A7EE2A8D73342B0BBC76F66E9DA73C6BDCAF0F0EF),
(12,12,2,0xE0BAFE1979F2A56562AA7997EFC9A4D64CB92526EDA91568CC4420284CA8BE15,0x1C485C5142B4B9106455FDEF8EB07A9A2EBAFE6F594351B96BAFBEA3727D4A1B),
(13,13,2,0x71DE742544C7B258189EB934D17A209EDCC3069E704F113EE7FC1B2BC62C01AF,0xFF84E98CEFA35119713702F93930A479F47071B938B50655789C511254943A18),
(14,14,2,0x44C667B7D5095254103CEDCFF76D939CDE9B071805CB194AA69FC6443B3CF95D,0x866F8EBFB2E33AFE64C1B3B39480CA6EF78E7A44043FEB8345597ABBAE14C377),
(15,15,2,0x2C43974EEAA9568EB371F9AEA2F9D16E4F90E183013D9663EE900F5E94B1B4DF,0xD6D5354872EE49C8C04F991CC4C7CCCCB0CF952217C2D3E90ED5EC5804ECB809),
(16,16,2,0xDE7F60501CA098CC73C9A58A39B84B60AA7B058FEE962756D07B02F8243AF1A9,0x3887207EE628D7F52C2B709AA71A34F401FA2EA49ECC018436FE7CC426ED9982),
(17,17,2,0xFF9D5A5923ACFC649188653AD9120256C378A7E22422EC4B786BABC62B9E1229,0x2D0423C1CADE945C91B494838C3C389F6D6AACF8D0199D97DC30F6D45084E0D6),
(18,18,2,0x9661E6170115B06711FEAED34B3DB0A212D629F2D4EBB94569D21CB6E58F5CD3,0x5DBA728446315E5B3E04516C62C68218146BA193363465A1076587E9E3A76014),
(19,19,2,0xC19892B3B379E0E325F26069E1F6341C9B751EFFCA030D35B9F18AAAF564D824,0x78E25EE7F2E1467CF703AF97730C799957A7247A0CA8EB6BE50D96C17F0763AB),
(20,20,2,0xD89095DC05E0FC30DC39DC90CB5A84CEFDFB39F03F12AB52B10026BB1DB06CD8,0x6F38C3FAC96EF73601C2308A3D1AEF78B07AD47703E2197A57B97948F5D8552E),
(21,21,2,0x6371A140BA2656766684E4048C74C2E60D63A0C054100633C4DB5E66C8B485F3,0x2B74908F046A42A1B1BF5F46AAD088456CA7883D05FAE50D332B328BEB52B9CA),
(22,22,2,0x2F9052F1DA88F5B252F4B4DE2058DF706A49D4DEE2ADDBDE3FFA9E01BCB5D417,0xCEF4E56F96AED786FA2B4A4506B52333689BD6DB3947004673287896C0B2D671),
(23,23,2,0xE6C8B2C4931D3559CBBC7C35112A6480EA328646DD4B54F71F7228311DE2F43F,0x4F959209AD169C791F998D0E655C29C1230137A62BCD7C6C4CCAB14A0426FB32),
(24,24,2,0x9647DB00E8E70EB0B668C158D20EA692FAD5C9FDB2F8427D8D54D102D1151AE4,0x39A3AEA9161833A2E4FD527A079D7029FCE248FA0A625805A0336B1819B8E20C),
(25,25,2,0x97377ADA40C3256CE4B55119A44D7396F83E364C2B799FEA7B0A046A2E97B6FA,0x162AAF6C9DDEDD624D4062D9C025F7B16AAD960498BC1C1E117D9D193CAD1F25),
(26,26,2,0x5743D3DA73DF87995CE5C5CB004DC9585C834DAF83EA9E9E0CC903D8FB2A0E6B,0x9C9EB6F7893F6F706BF7721770D00EC8FC13709AE8DC77B1DA222A017ADB933E),
(27,27,2,0x8B1944C8BB9E3891835296C90E769134A2E179909EC53952E0798A6C077EDCAA,0x2E7F1BCD7CC83F5FB65E19FF62C81C35A94A965FB92982EDD1C199011B2E10AD),
(28,28,2,0x86A7D1A1A4432B1F9F1B5C064728AA0C046105F997FAA2360ED583E66328BDF0,0x395A4B65A3F42FEE719E1597456502E14F7776922A0BC242B4D9255DADB96D41),
(29,29,2,0x6DFBC838EAF1970BE81EC22139A741244B56380F0EBF9D85FA9562A8053117B0,0xA484682EEE1BEF733AC0DFD964C2F60031CB1ED3C0EE50676501FCA044F74D07),
(30,30,2,0x81F9803ECAA3161490AF17B76E48C95507DACBD9ABFC0C0437B2F005DF27135B,0x1D08831039E56C838EB9FFA6B4059DB27ABF7680D378D51B6F6C04C3BF7F5889),
(31,31,2,0x3455D68D68146429B8C6EF8CEB5E2A143912BF5836C3A3FCE475B8E660934B76,0x0B0C1A4969CEF46564FAC1923E42B9BEDAE68B962FA52D0FAE9984D3D37EA1A8),
(32,32,2,0x4B3A82C10F086A3F6841AAFFA35673F54D7605BA2AC64344BE95A91E9446366D,0xA89FF1CF232A795AD92CEC49420FA2CE7799834AA408CB7C536D186E31E117F6),
(33,33,2,0x8EF37CCC333A480B3B969FE86C212299D8220C806587C29B12B477D0E313ACA4,0x0FB835FE1DF208FC0AF8DB74F8E26FF3A3E2DACC779181DB01DE4868E964BDA5),
(34,34,2,0xD757D2DECAD4B1077519F90143F98D361B47CB5B1A5B42E079EB110BF47FDD63,0x57D2BE173F2C4BC73B898839CB8E4A311CB806B85067CBE2A2AA062775F71773),
(35,35,2,0x5D6459B59B6ECFB20098799BD7251B6C2E3488460916D2E467384AFEA0347DEE,0x546D56763A04BB908365075B29C41C58AF6AE35E5A1E1E49180248F6514B07AD),
(36,36,2,0xF049006F192194C93E298EF0659B6DF6D454597C0DAF48A4CBA0577EFBEF8CA3,0xC296EF4A24FE909957D18D4D202A1F954E72B1A1D15ACC8497649A34BCCAE35B),
(37,37,2,0xC986E4AF6B773BB052A9A8BDAF64BF492272A59EAE386A3B204C874C5CB7625A,0x653766B9D2D872AD5A7CA1B93F56C519976EB9C06135ECC1C9D5FF6470B9B16A),
(38,38,2,0x63788A5196B5CF7E14DCF8FCC0B79A301CAAD9F758034EB02B92CEE05739F685,0xC091A790CCA11DBE5394D67E5154EA8E67C15B856A1158A6EB659EBFC65F6D16),
(39,39,2,0x1C9ECE8CADBD977358D04CDA76793BE512C03745EA3C9DE5A8D2817219FD6723,0x1B4DAAB61FD13A84FE72A0C2F50C4B98EB952C82BDE6C42B8167CD4D4D8C95F7),
(40,40,2,0x591FFA1D5120760C6DA6C6B7910722D138B97B0160A105A6693253F02A4E21E4,0x47AD37FC1873524E7B904CAF04169CA9F79533B2174ECC8BC151A3898BA53459),
(41,41,2,0x6E8F170387E3B5C801D1490C545EE8C1824E025F2667F5F6786B0B471E863843,0xD3A093B84C625E6C5F3D069267A789C5BA26DF2F23180C86BB7B19CAD6FD9DF0),
(42,42,2,0x813997A937494C73714A6112B05C438B09A03F85AD05CD034996EA053BCA1A8C,0x07684B0072CB87F57AADCDA53C650802ECE465D6EE9D92FF858C67E0BE65182F),
(43,43,2,0x042EC61A4BBDFFC4806BD1CA1707C30F3726AA35C032A0BA51E889890E2F6555,0x9C7B08BE501191A3BDFA59352CF210FCEA8C65E55A7E966120A47A472430DA29),
(44,44,2,0xFEC297C18655CB9D4AEC1D52C4241ACB71565F89CBFB5E788992755C6681C039,0x5A48A5D310CF50E8EE6A6B86D77FB72C5C44E258449983520714E4734805C0FE),
(45,45,2,0xA22CC7B10A8683B7495E95D867FAC7A9CCD1BBFB43FCDE15F01472BF053AC132,0x4526923ED8B53871C965A03CAE62B28FBF0DD5ACBA1B7EEC68C06F2CA6EA2C3E),
(46,46,2,0x8EF8C87039302D9E4285E66E6052626876633C3479B033DA95FF32886AF808DD,0x2743F6F0E8C13B3CB06A43BFE9217F0003AAEA5D33F4B57BAF41AD26DEB64502),
(47,47,2,0x7F93B51AA56046DE3FC733141841FA6D4046AE34F914D4391A99040C1CB5CE6A,0xE35BFC9EF768CA66D8AD9CB066B10B3BCC77843D356D4F00B67F080435DFB1A7),
(48,48,2,0xC8165661FA07F3D2227625BB5120B25905E9E10D117F6C1F3B853A802E7F0E92,0x7E7230FFDFC605F3338A4413825DEC50D3083710D057D4F72A8224962957EA5D),
(49,49,2,0x6E394323AAA8E370C5E9396463199515A0A9E2957EB4A44D30809A98ACCC0B4D,0xB7FF168E66C30B97C10F5043E19F69480502141F97F00C30BA94A0D0A5EA4EB6),
(50,50,2,0xC26D973DC132CEF950DCB18F8BC9922A24FAFD5F90235CD0B4469F10A7E164DD,0x77C7EAB6261C3CBA7787A2AB2663B322057D85CE49F7ED1C1AD34521AB23FEAE),
(51,51,2,0xBDBE4E0ED237E28BCAC5A75F29785590F378E95660581B97D8109824873ED7A9,0xF0F2B775D41777DBED0DAC4A98BD276606198CD2FD19D412C3D05EB8C29B8E8E),
(52,52,2,0x066EA0AEB1484D53EC4DED41D0D55737F7DA15C4487716A5DCBCB2A5769228B6,0xB21A5FEF8F3DABC796BB9910C3E421D322C9B026A61EA1E389FA560079A05910),
(53,53,2,0x7195EA8B6B3E3F69EEF93D5702B8D00EACFA257AB4F726392FB36A9F0CB7D1E5,0xEF6039E81D363895E07CE1161400208EF04972005BE7A70D6A24B29716EAD9C6),
(54,54,2,0x720AFB590AA17E292914ED51237EDCBC91B9EC32C87D2A6E358CA5BB37207D5C,0xE0C6944DEE775F405FA2FD4DC76F238317FECA8590270D4F814BD50D1BC1B5E3),
(55,55,2,0x86D8AD0979BE714EF666D93709F77538133222620AB59139DF63BCD4F7B03991,0xA234BC86AC9C15A34E5658350849BA25AAA3210A58207899801A6D086ACAB8A7),
(56,56,2,0xB682168192A893F2CC70B55B630FEFC4036DDD2FA22DD411E21F0ABE1DF6E043,0x883A1F1C39F918830D5C4CF5CB84F72941CDE08F1B20DFC66B8C309489125C02),
(57,57,2,0x53D867E814B80246FE12D5D4A7213F1FE9951A7006E1BDC62153488C667B0D4A,0x6F03BF6E310651AB00A694D4C92613F077ACA28ADF2D3831C3D6DF162A61E484),
(58,58,2,0x9725B9FAA843DEBA98ECE5E8929F43671F2E4206AEC1F97E0CCC05AF51954675,0x11668276A1DBA6EB9FA7EE567FBF309F7B88EA6A5B537B563323D0570C0BE31E),
(59,59,2,0x264430BB037ECC29CE1176DB5CFCB44F9B5669BDA5A3E357751F859699EBEDBA,0x57B736F124D38D61BC9C0DEC9404BCEEE01B5421D3ADC5BA25A635E3514E63D0),
(60,60,2,0xAD283D5FA79D6CABD042535DC2C1AE3846841A93D2B43902B575AE10B03E00E8,0xED77ECA12BB070E0B06036D714B3DFAFBD782E33C42E42AA6D6F0D78AAA34A15),
(61,61,2,0x24BE836786CD0A1F6220590AE0DD43B068CDC93EBB6700C7CF8B82E7FC7EC160,0xC10B73C9AC92CC99D2DF3BE20791EC823D8A42985AF1B29F292A2A709812B3CE),
(62,62,2,0x6FACBAF9EF1B734481279496F44120D94851FC370C242DA532C539E90D445627,0x83DC31756B144D4D165C7409459C23E85AB41EC96BAEC2A9776B1313884DE96B),
(63,63,2,0x6E88B6621A066E8CD55059D215FE0906F60B6B57405019B461E18B3D02D483A4,0x5FCBF24C716E465D2AEF2244F15CEEE60037EE310DF38B9B80B950AD0FACC786),
(64,64,2,0x0524228D4D449A02CCD770992C1DABC8CA01804EDAF111D65089430D25C3657E,0x2A7566FAF1D725ADEE2C67E1AA8378C3E4AE18EE0187DDAB64FD4F98E3427DCE),
(65,65,2,0xFAA75D4D9F9BB9116C90E5976BF0796CB597C4417E25F33882CFC13FB010C197,0xA662BE2286208168B2461FA1793D771515F85BCD5BC4AFA4EB54DE3125D0528A),
(66,66,2,0x6A300E7AA3B200E8B5F932C63018A0D1DF3DE27DB91202AF69E25D3194CAE8F2,0x193903533D6E4EFA91640693F7289433ECFBFA7717506B9CD6D9BE077CD6A543),
(67,67,2,0x0CEF918B2F7E96E0C6E02FB4014236B05A54E4B767EB8349513047B3FD4BE588,0x2B4DF85B05BD08AA1B0DDBABB575C54E8D4D3831C265D72EBDC8F57E6A7C0F93),
(68,68,2,0xC07C98503FF8BC06BC164497D8B366E52318ADED793AD471AE1F4B42896F6311,0x0C8836E4095598F7D060A36C65802D0B738A8BF4E8060B815DEFA548089BE715),
(69,69,2,0x7FDE9F0A811181274A4E84050B79FEABFB9081AAD3C7539A250CA0F64A7C99D4,0x05AF83E917D8548D82D95735151F166C028E9EDCAD7A7FB4FF5C27FBFF3D11E4),
(70,70,2,0x14782FFB2E4473245385D81D420DD657DD23F0C714A5DA81BE6A6069CDE5FF03,0x3163E7F56E9437327593D42F172F6116C0DBC0D544B9756D40C9B3C100F95123),
(71,71,2,0x99A2ADD3BBD284D59BD3ED6ACE7BA01D2E98A31219602B940CAD9AACA589D3D2,0x4251AA96CEC9BCF8D6BE38BFB1495DBF1FF5829D13A713CA1C492A03656B13EE),
(72,72,2,0x0264E5EFC83282469B223475F3E9704B3562916598AC1E4678938B3F10DF3568,0x53C808910AB54FF552BFD0258F8ECDCBA5A5C66E5F9B182B42BDE32C3D0994DD),
(73,73,2,0xA262B9CEAF148EE812274D4ADC99283FDAE3E8BFDEB94AC1FABCB4A465083486,0x8841CD73191AB8DE15A58EE1115694321000E33B334387A2CFF204D51978550E),
(74,74,2,0x1ECEE9B67DCCC2F7267C9E97F2D743C033F7FCF9C5D2BC883E85A17948E4E19A,0xA973D4C3570027094C72726195E1A6931A4790FC28935A2848CCE39A02F0013D),
(75,75,2,0x7A123BF0CA36F7D3CB64F09DB96676B470BF67DB20AB9FD6E0BD1C1963462EA3,0x2E7B3A2DDE4618EBD8015CB8B30B083E6DFEAEA79073E081D19FE87E0C6B725A),
(76,76,2,0xB586EDF8C7AAA57A4FF1907BB65608F133BBDEFA812025B51EA72E951B35C00E,0x364D964F5A0BA11DF48B033196CB7488AA883CFAFB93CAD9B7118B0E43670468),
(77,77,2,0x3615D26BF4FCDF743AA92409755A2BFE0557762BD874D28BCD0740442CE3261E,0xAE7166A61999851B3096517259007E6F357520A1CC10CED40A4276A4C0797C46),
(78,78,2,0x9CA2E0078CEF3ADF10EF93D2E6A62CAE86BFB27448B06D7503EE61F7B9582FE7,0xAE2D39B30A9E5FDDCBB2CAD76162FE316D27DEC2EE916A02152BA0951AC2FEC8),
(79,79,2,0x8E5B9AD05EC60456AA305E112A31D203074335D524F1E0FCFA97CBEFD0A7579E,0xACB614819CB052A6473DC7C0DFF148E741B43B443E73F9B7C30191336A5EC7A2),
(80,80,2,0x58E965296EE95C03B76EBCBDFAA8DCEDCD549FDC73C0F70BBDEEB43D875B6AD0,0xFBFE56455D288BFDBBE60F443829DF541FAFA1660D6F912CDD8F19743CF83F4B),
(81,81,2,0xA73D660F5D76E3FABEAAAF470B86762BCAF8371EB6DDB911E563EDEF2798E341,0xF0BB1CDE7083597E3EA4B690D5F6BD0FFC5800B995142AA841E05DEEBC75E563),
(82,82,2,0x46B328DA73FFAC0DE9E2D3BEDB3E36F4751C829479F8E3E8BCC3AE439BB49E80,0x5E2B28EFE970B9084A8C4823ADE3E2161220B5D7295E0EC2BDF11C108CB81BFF),
(83,83,2,0x86888C6F093D50C533D48089291CE0A98904D4AE29F2503F79686205A987BF0A,0x4F9720849DE500325C550DEFEEE089A85663B5CA5CA3F30A2FE179F1C097C4EB),
(84,84,2,0x75A52BA917A8914A762FE4C3A20FEF0FDB4C9150371B4B5442D28CAF15037D71,0xC712E89D0C31F4EFAE9BBA0607B02612A24D1DC434F4F738CCE7E93EAD08A873),
(85,85,2,0x2D7F8AAFD5AA079DD0E295AB6F314F1FC72C10A9F3357B9885937C8301CD6194,0xEE0F90CFE0C3890E894B79E639CDA63B5E9FEB63111669C2373D8F62353B3FE7),
(86,86,2,0x900F70C492929B7BCE795780FE9F83A12C4A21BD423E315B1A23506EA71CCF74,0x83014A2DA9F49DE14C25704B0AD57FEA3DF9D0D454DBD8F637EA79047DE47602),
(87,87,2,0xA4C7D0CAC2C787C852CB4D3622FA82EDFBDA8374E49C661357494E8AE0F7681F,0x0AA2CC774A78A09D25D86224008D8AA68B3AE75BEBFA4505CF4DE760125C50AA),
(88,88,2,0xFEB7CFFA5E4354EFB862CB3674E2CCA5AADBFAF1CEE4F494953CC0097256CC83,0x2902C363E850AEA9D2610E86562F7ECB2AFD331DD76870BDF53AAEE303A6D97A),
(89,89,2,0xE27564AA1D5BB188C12DBF2E2EC050FB050028AADFA588CC1D9B131956427349,0xB80102DA0E37ECF9D0685C613F11509862148A9CB408A64DD7832D7B6101969D),
(90,90,2,0x5E4966A61904FBA900ABB7D29300BCFA82EDB92F4C428B41A6CBEA3678CFE90A,0xF182D26908011B5338916E33D58AE089822C9CA87E6B188B83B85D864E164AEB),
(91,91,2,0xE2FE61BFA4CA0C7A12F286882FF4A9BAE91B3443512E09315A677B0BCB783A1C,0x98308C8A2BE41CE490AF02F1A49192011A6152B14A378F7208F8DD228B53C307),
(92,92,2,0x5D4086E34010B9AC213699EBE8400C0C575E6800F668FC7242387B70A75BAAB4,0xE346EE6C98050F166831819A9CC9E14EA7FF640C2B2002DB357B656808BD48B7),
(93,93,2,0xC59FB3CFD0E124CCACC77CD98413A530D0F81E0A7FFE018889E1DF5876EAC75A,0x62B740972B6F35FBE643FF467507627820394BD034C5E5D2A8F6543B6CF81AC4),
(94,94,2,0x5E7821E9BBA74E0D76BDF97C54DCDF99239F4344D0263B79EDE650E501F3EBC3,0x45D8A4627C34129E6DBE37F1607486A224E5E60C9ABA04EF44AC0867B22568A7),
(95,95,2,0xFDCD19BD809405C87AE6D7660EC8CF1F58921B46E20CCFA2425FF79519F73400,0x5FA79C369CB218CF3968E80E18AC865A29E99243BB859B6E7B836DB35BF0E791),
(96,96,2,0x7D9091A285C2E39C2D759458463CF552FC114D8C057DA5DEC67CD98543409F5B,0x069BEFDADC715FD0845365726E130A59FD5F1C31FDBF685E6AD4A668339CE16C),
(97,97,2,0x481192B776B5FE1BC215CD2078718CB40A72563393281E10E13E04B8FA74AE6A,0x53261BF0799CAD8A5F28B9E331CFD27F03D73C51524CC74F5BD9FA8EC5283CA0),
(98,98,2,0x4641348195518D70A9110AF9A66E3AF7C7A4E271E354645F37F6F0519F1A8FC2,0x1CBB6A1DEED16337D5D5659C71C7C3333409EF5E9CA0A751962162D2C34271B0),
(99,99,2,0x7C8D82343F81BFD8D4C675AF9F0D3BEB8436A6E085861BB9D05228970F091E3F,0xC7636FF59F35148A6C76749A5A62D79B85419AA55FD73CF0167A05799552DCC0),
(100,100,2,0x3B0F22A673EC22203F98C3499857F229C74CD23273A2618CA00DCB81E4B05A5F,0xE5402E5D1DCB0EEFA1D238D5E03AC7A0FA17FC53ACC91B7C574CF560D1561B10),
(101,101,2,0x87994ACD86ACDBD3AB3EC0F20B3FC81384548542317C4F7400E53580678B9AB0,0x69696F37A93593008A3C1C16C8782F3982A2851A7EE05A66D8B432069FF0CF61),
(102,102,2,0x14BE2F44F64FFB086CBD84E941F9610492C77BAC1243AD03863E7D03E70EB702,0x1A8148BEF47B058535AC252CF97E74D8A8BFEF54CAAED461B3D988041E5CF10D),
(103,103,2,0x035649763DB4369A8B7F7B8DF85671D1B106684ABD10989ECA2BA42088330A1C,0xD345E0E28775995615ADBCB6568220D7A48DAF1DA69C9F4B310ED08DDA3C5103),
(104,104,2,0x7B0CA22A0D0CAC70F85B20BE2AD4341D2D20B105723CA6FB93B9285F6661E21F,0xB3E9DEFCD8FC05094CB24B97D1703BE2830A12FE285E373BAC82CACB976CFC8D),
(105,105,2,0xD7B7DB6E1E17B431B841FB6003FD8E4B498ED8787216CBECC5A6AE24DD5E5611,0xD23B352490E0DF6E30A1A5167AB38591D6CECBB399322BBBCF8B162F18BCAC14),
(106,106,2,0x50784D7A803369400D03A02EB88D24B9DBEDDC0F903B5BF98D04D1A62B7B833A,0xE24D6E3C11DBF198DBC0918E3151372512CC07C00303460B307903141D7A5E64),
(107,107,2,0x8910217F877CCCF631C242BD7DFB832CC0F6AB852AA7E4555D6C404DF109E2EC,0x99FA053E4447A68C97F0AE958EA991E9D566292369ECA15FD4953F4AEC62D59E),
(108,108,2,0x68D9D95399BF4E57B0B818BCD0F3DF4F0C15A32909B0AE7E70A564088C801C5D,0x8EC9DDBFA94935130686DB22259E42F7E55D3FBE46F1628C6767CF8538FF0543),
(109,109,2,0x7F855D15D47B08CFA5EFE7E640137D93319F293D6B85F93C2A9D131917B759D8,0x630EB1F2960B77157D58F172AA053F8E90BF21C3E74C900A3504F784FD9094C1),
(110,110,2,0xC68BA9679127245DD3EAE2E915DD3A845F705A380D58D5DBA0EA1F656CF028F7,0x5BFEFFE749460908F39D47297169B7F4A35CC8A0DD87F62819968625B4C57F29),
(111,111,2,0x2E299734FD26B9BECEAEF8636BE3F6109D077C59FCE3B6B86ADC935E87B3E3B5,0xF79F530FB790D6F6BAE54D9C8A09460F9E7E84C2EF6F56B6FBCCC3BDF2ED36DA),
(112,112,2,0x384A330599E6795026F7B3F23F764DC31A5FDF970DEEFA1B82CDCECFEA6DCA6A,0x9C7E5C526575D7899CE5CB16B1600F2B2B36C2508B2CDEF33E2FF15B78AA44ED),
(113,113,2,0xC013ADEB54935E5A30880108FC2EB2F58C6EAEF3F9317875F5EEC15ECB485270,0xD97793AFFEEBC356258D19AF1D9D18B1DE27CD8B9A8AA0996D657579A2F0796B),
(114,114,2,0x4F27A2C9E785AC8274379664005BBCE6F1C2C60134DD745A82F0D6A57CE32ECD,0x7159929DDFC0954A452F2AFA4F633266CA1B217A73AED5F3867A3E2CF99F4458),
(115,115,2,0xCCFA83100D74640943DA18F798513E3653651E0AE1CF29DFE36CA44BA3AA4CC1,0xAC0FB39725B865ECFA7123147BBC8095E4114CA7DB0E872AC995AC60A2C58C1B),
(116,116,2,0xA9FF4AC98F8BAFD083C3974CDF23DF1CFDC7E3564C3230702C6886D9DD8EC639,0x719479EB4BA59579575D5955B12D32806245C66D402B8AC8EDEC5C01831D9961),
(117,117,2,0x69D9529B19C4CC876DA4DCAF6C9B052AC54DC2B34BCF2150E8A3870F925EAEB1,0xBF212B706A6565988F926F5A07AA98D191C0577FB5694B90DCE61F6C21B09F57),
(118,118,2,0x6DD99373D4348435DC64D14F4699C61C3C71D870DC1D1626F0DC001302144953,0xE689528897FC601A16957AA62C37DA8CE1BC869594B7739AFAF70415CF639D04),
(119,119,2,0x04B7A3C7E5530AD31FDD8D6B50A768C2B81E1F2DDF0D5A3C2C43F75F74F025E1,0xF66FA76C0D6D104A2A6C9DA68F2F6B4E3774A72F2186DAB3807E04D0A7FDF8AE),
(120,120,2,0x78E5D3071CA019F4AFBB220234D6C46E3B91016F784552F2E8CA1CA145BC408A,0x828097B5B56DB4805287EDB04619958088AA8E64BA64E683A1300EE0DE9C7D5D),
(121,121,2,0x335C301E0D210E806FA5DE7C3969B92593559587A33299256F252AB292112887,0x2FEBF9FDEAB25D5007594E5DE028843CB2D4B0A756B4663F5F9EA78B8C4C583D),
(122,122,2,0x66AD14ECBBDA6A2C2E7FDEAF1867FDDC3065CB569832A514BEF523165AA75544,0xB1EBE659B9A95ADFAD3069B5009DE216BCE7F28475520F4FE9B3AF8FD58E56E9),
(123,123,2,0xDA81B1F9A3C0B3BCF23BE253AEDA483F82937B4D91B8CDAA1A312F8024CD91AD,0xA9AADB1CC734326AC961A14CCEEB9D172A8EE9AAE07603AE45CC55721C2A9C12),
(124,124,2,0x1AFCD9D10BAF591E2CAB2CDDBCD07F8F3D7CBBDF453417BD92FFC018F2F0B31A,0x126758F8AC32910B4891B7BA97F2D3419840320CB02D6243E85054DD98DB7BB1),
(125,125,2,0x2F146FC718341BD6AF8C9364197547E79AFAD2F906AEB6C499D21902B6BDF8E8,0xAC486D972EB148D37141D063A773BC40EBCCE8645B31413B3F47896C9A536626),
(126,126,2,0xCFDF5A4EC97C7D9C10CD1EC4B8694E426353BCEC871C5D2F1B9623441640D7AD,0xA1725A9B1997AACD331A8A356C97CF7E74D8C2E933EB7032E42E577D15148B75),
(127,127,2,0x1E2E957FBC5E9F3A0C80C250571EBD6ACB63DEB53DB13B267A1C00FD34DF8FC4,0x3BE7C4DCF45423C57C78284F9B2AFAA3596608DB6784957B9DBDBD6FAE7C6763),
(128,128,2,0xA4807EF40592B6C4C0EBEBE7B3AAE447F41F5DF59C84A0BFEF945C6E829F24E6,0xE906C8F08C2F0A9ACBD56FB1575DE852D156ACC4A5E48B981F87BB6E8DA3791E),
(129,129,2,0x08333AA9E46365C6ED35A9DD2AE43196C9A80B1DB2433C358652F77BD7D53348,0x282974C58A5B4A977BFFEF7CEEC6A7918F8CF9EE146E6D6ACCD154120FA75970),
(130,130,2,0x95F287A713CC378DA35BE948EFE58802BD9FD73492554339FF3078A99B9FF590,0x1B590A6DCAF819FD76DD264CD7914A44687FE14C7F9DD03604A841D97EB9180C),
(131,131,2,0x519C663C3B628822A11DD93D3DF67BEB91D52FE82D87988FF8786B7A1674B58E,0xBD16F321C7437CE4AB9163CE9CBAD3E542B1241E3B97B5D18555E0321E5F24E1),
(132,132,2,0xD0B15371CF43358856C1AF4A660E1FF020A676EBA663AEF7DE31853B51A325E2,0x687AD6255892A4B5CE5EADF1FCCC0BC05818AF4B4092B86862FED747251357AA),
(133,133,2,0xFF41221B3AAE31D0E6ED1B26219336D38038B42068DCCCF2BB0C10AA5C381CCC,0x73A71C1B83D6E35EF89B90936883E2A9DD2FC783C0F584B75350DCA7A6035E13),
(134,134,2,0xB733DF7C2E3828D70DA4235E25BCC16EDAA79FCAFE2276A511BF42AD0E55DE35,0x3BB225734AEAA043D0D540FC8E89BFFF7F782CE62D2D5CD554D8863BC4AC06B1),
(135,135,2,0xBBD69FA70BFB9D2A94F890E38652D61BC428537218154CB67C803A67E5477669,0xDD0CBDF6D5A1C4F27355558BB5C7F3BCE75905F611D2F63F6C181A333C28BC6B),
(136,136,2,0x14AA5B0A36535ABF4289B29B131B7151D8BA3AA7EA9544BFC3ACE320DD254666,0xF5E7E271A1A4408EE71FC59E7A4ADEA25BBD6A1F20AEAD24FB16284EB6D54FC5),
(137,137,2,0xF8AE2D0224D2AC4ED627D82028AC0DE88867F4F7BA42E2FB211521CA99913DFF,0x4869BBFEC315994AA61115C349C07D66D9B149E601E67F4ECE70EA5378F07DA5),
(138,138,2,0x5DBD338288A5C6EDE8AE833243BD34EF420E0C171910DF400F11AB223FC71425,0x5AB766562D77575D7707877C5F877A71D15025DE6A80AFBD382424AF1D99151E),
(139,139,2,0xC17E6155D396C3CADC7FF62352EBEF17B30F841F5DBAFD73DEE9EF236FAC2312,0xA5519F80C0778A721141950A72A643F9EFB6A97BF419CBA3811CA80897DE2C58),
(140,140,2,0x6D54A7F77C36998BF63CB935A198FB478E9AD42F5A6A041091596C16D19C701D,0xD6B2EA6550BFBE5845F9E9755441CDAB0CC1AB208AEE327BB2488D59206383B6),
(141,141,2,0xD2C6025840D6E20F51905CDDC335F9C9ECBE1A2B5521040050A8192D67F21E6B,0xDAC11525FD69CAB36D2D6B1A7F1AB81A4B9D9C0F9E81B829A27F5126B1C28E4E),
(142,142,2,0xF9D77ED69212D8C7ECB8BC752F31E53B8590BF2722DBCFEE0096644C50CD0CD3,0xEA86831B982790B433EEE980016F7205F95EE293EDCBC57E05810FCF56BB90FA),
(143,143,2,0x61378C919FF9E55FCD96E833E07F4A812C7FB2E0D1663B0F68ADE7DE98F8AF6F,0x8510BD9AA7B6BB4792101C2FD8C5082051561B50072FBA0284ECC4DE9062BEB8),
(144,144,2,0x63EEB5A95B5442DC32C427A2D1AFAFE187AC7F3B1631ACA8F11B68F1869EE342,0xB3E6C264FE58C6485EC44F3D23D9063A76FF76435D1269159B886B9E1D3974A0),
(145,145,2,0x94ECB2799D843665388A7A183A09E93F22DE8157B11FBD318E30AA8C43398819,0xEC55E7BB89B3B74159A9C9E73A94304F4CEC1F25F4DEBC97865EC2054A49F42F),
(146,146,2,0xF4F29BDE38DB3C32B7A934FA8262B5B43A9F5171977C87B0579F0F6BCCFD37D5,0x12C0B1E92E931CD88929B96E0E4FF936113E47DA75863EF5CFC0CD4BA0D7107F),
(147,147,2,0xF73B32AC2167F938CCF6E179B8D67899D902DC3273EFA17CD3511858977383DF,0x8B0DDD5CC127FC78A3CC1C483AEAB49305139765B88719D743BE4728ABBDD05C),
(148,148,2,0xC777BB90F31CB48F56232D98EDE2E5FA27DD4E50740C9F4913BA0058B626D46E,0x4B89488FB541707B472B55CE6E2874DCF055F0AAD47DE766B5CA944C68D1C892),
(149,149,2,0x3DAAFD5886AF738FA688963A0A5ADFCC06E5F839BE43073B95192DC1627E9502,0x1000518FF5AD1CB30436AA8AF5D92BBA026E48BC4920E20FA65AEA1E2290ED75),
(150,150,2,0xC4F328D5E30EAC877ADA8AE392CC5E727A2E43C3B1FC218EE64CFA553735EC7A,0xA48CF7BF6331A4BBA9930AD6725DEF434CBB7ADAB51C6826F0B1115E0EB7EB35),
(151,151,2,0xFAC41A2CEE5043B75F8EF9705102E8B08D77EDE4D128EE08F0E0F6DE22D0EEFC,0xDDBFCF83C1D23A23AE556D5FB994E9E5F39BC25E58299A3C7E5B5583111F47DF),
(152,152,2,0x2370419203E12371E587E8D33E24F4925E2DE4088A09EEC287D7ACC7C71A62CE,0xBABB7701919345D405F40CCB42583C5368F7E5E55EF93A7D198195043266FAE3),
(153,153,2,0x0A8E20126EA207C52667F97710D4813D134EF068069B91CE308B51E637AC06C9,0xD061C75751D26DA28415675C8A475570EE13E9E70C133137C2675DD2010F7BFD),
(154,154,2,0x26E1D9DC5DFF3E08296B243E2EC21A9B1865D731FBB3698B1A62008AFDF6A26D,0x5E0695251746A4CBEA4405186F000CEAC97050474DE376C6E8FD9745986B184F),
(155,155,2,0x709E6D66E4815883AD19A1D26108006948DDA92EBEE44404A0250697364EF60C,0xE8AC775FC09E103288A489C384F1F6D62BDCDB6867CB6DD48236F16339503865),
(156,156,2,0xA920C36DEC1157532612F3A8B27CF55A3BAAA3663ADBC31E56DCF89916E590D5,0xD9C26DD701081C9DE95EEE40B621CA1B4CF00B139481786C622A7828DC2B4F69),
(157,157,2,0x7A98D3BD77D52C3BB696714472EA47E0150259332030CBDFE7BCD9E0E6B24FC0,0x0C7FA0CA3F884177904C927AF093AD22F60CAEE3A8CD79968848BA6FAEDBF0FB),
(158,158,2,0xC4B190646020FA772389AAF2E59E0085A4EA874A1249709901FDF2D7C6E54588,0x8E4944907A933C04B4F2C1D6AFDD0213A682E0E8FEFFA01E254B1924BBD01A60),
(159,159,2,0x4EF23A799EE358C1AC4F95BD29C3EAF10E5200CFAF83428875B583532FCC9F8A,0x08C5EAA823987DE9A89DAB818239EC1C81CF10AB22747B33A6FB8EF04EAFB99E),
(160,160,2,0xD493AA08C1079D6D0C76DC0BF0275CD6BEC8448986883A802F5B592EFBE3B66D,0x206BD5E98261B5818132BC5BCAF68E78CD8AD14DD80D0234DC996C165D8A57DD),
(161,161,2,0x66550989D266BB188C613B34CA469A58AEA1F39CA08D7F0A9857D418C12D5467,0xC497261CE5762BA37DC148136C615C78CB74444B9DC4AB711D331C690FFF6E7A),
(162,162,2,0xC5519378283AC6A29B2AA89BD785DA81956ED5DC522281D05EC915BC9F517CDC,0x0E600D43DD40ECD4B00D9CDD431B0A9DD410B6C945AEAA1BF41DC08791D3F572),
(163,163,2,0x0957DDC5F04CDF96664455BB705C01F4F1470403FBC0F59A31AB10D2B80B4DEF,0x13B76C90784916CCC33087A5F2D289EBDAE7F7A1931C9AAB1B12FB687957DFE5),
(164,164,2,0xC916736DEDD000352E8DEB757B67083E13CCB10850C235FB1F0498A4953ABACD,0xD52F93F3C9B6A34A694A76AB294BFFD5DD840586667BB2F748F7985ACE862C9C),
(165,165,2,0x191957E712BD36B696D3310AB86A4BEBBD7D4169DA813340134369775B87E3DC,0xE7C2FD0A2CDD3DE4C4C951B92A4CC22DEFF8B7919C83F0E187D578639E86BED8),
(166,166,2,0x0D0939B8773D8BB074BDA1CCB38A91112A471A68ADA5A5271488E52318CD6B66,0x8D690E4EB2E9DE49EB4AE98FEC62B1138AC090A45922024BD9C42CB373FFDD9F),
(167,167,2,0x782928C209401330B9552922679DF806B543F0F80666A9C9AB5FDC67FB3F09FA,0x9796E4019E190164A63BC84540962CD79DCDB48E2CF181303289E0C8B054E7FC),
(168,168,2,0xE8BA57061ECF58840B422CCF9E2CDED8406292D5E815CE279790454C1A445752,0x3AFE3CF5AA554B475C33F690A88EE2B2A78A362003CA0AAA2BFB5CF678916D51),
(169,169,2,0xA9938451D346D26F35C5553F398310D1CEDB266195DB37D3868373B0CFAEC733,0x3AAB0DD11B500E330265F705A3A3CA00A42C9353BFA83142B58776B12F5A9EA3),
(170,170,2,0x2E9DA9D9637B341A0F890B0DEC2E01759D1FBE291539C9B22A9E2E8F658C17C4,0x1A1D10CD76E4969427E205B0091E7C2CC7542998773A569D5B320A585AF2D462),
(171,171,2,0xEADE073EF23D39C6825F618654B797AFC92539895775F6AEE7D8C3879D5450F2,0xC0CC95067C1785B7A1DEBE1B5E01ABFC5C986503E0841DA85EB732CF6D7E1BE9),
(172,172,2,0xA20000B466D3621A693378DF7A59243C56D6951841D52BCB1B1C71552258EEA8,0x81B1531EE73B61BE3247004FC86AC1D6311B80A628C7F0D1C62F39158C96C572),
(173,173,2,0xBF826939E1ADF282DBC201A10B0CEBDD069BFC194C9A1461061F2ECBED8261FE,0x6FB68F98DBF79603C138FFC92F7F424859652ECC614AFAA9B0FDDE2028977E4B),
(174,174,2,0xB31E92552A3D47C306A102D5A565F3871A2128B88BA4E2C36422E360ADBDED96,0x48512D4095F2FC98AD61F027655D07D31DC1B7CFBCAE991E77FE1D743F2A03B2),
(175,175,2,0xDD7438A0FFBCFF998580C8193A80CE3A204100138F05FD53640114FE6D6B3B54,0xCF124CA2297D789E6B7312BBFE933B9E17056EF1C24A60B4F7925F31BF8F326A),
(176,176,2,0xB0AC628EC333BBA0531428AB7442EF1291BC781BC07ECC59CAF9E277777152F3,0xAE226F1BCEC621774A32CEC3E7E9E2A8951AD38818D00B83CD8BAB818C972C2D),
(177,177,2,0x70E402B552517724551AEDC15C0762F9DFFAF74C60C2E9F00C0B4A90BB0F78EB,0x4B790E24F4976495A0D53619A910305D6EF3B482B9548042C89EF0AEF5EA6371),
(178,178,2,0x023BEBD11451FDD0358D323B51412E681CBA55E5B43F1CE3985A47243B39C501,0x671F9D20C5B5A40DA6F79A8F23212E708CC43402E91F9FE9D7E62E03FDA8D6CB),
(179,179,2,0x6173C6295C0FF0835FC2380FE7A39ADA65A7E883D07A6C1C969833ED3FE4E9DC,0x179EA378A04FFBFC24CE1C009CB9AD108ADA46ABCEAA431FDE6590190F20E4C1),
(180,180,2,0x0B30A2254A157CD4E971A170DD5E18E4AA168219AB6D8C77346B91F52F4372C7,0x78B077CA456706C23DE3F2B51EA44D4A6762D074DF243D9B3C292E643A496CE3),
(181,181,2,0x97D1326B4539A018D8ED4D776996B6D7E544D9A9F64A343B3946C0C80F37182C,0xF9CA09A58CD750D09FBD19A8CE53D6E388D64146DD252542D57EC2AF715DA4E2),
(182,182,2,0xC7C6A2CD67438EBAF134458EEACFA670E580E47A338AF43937396EF5590781C9,0xE8870160DF35271B07B7DE6667A2465C8EDA9AE694DB00A03529F228EF0A852B),
(183,183,2,0xE3E6D046E5C8C611C0FFE546ED0D69CE9A119F13261EBCB8BFA5258C856D761A,0x0DB7532E74892A462E216EB3005D71A7E43786E3D11A4F790F852FA841D3C38A),
(184,184,2,0xC88F108085A7121C442248A48BE5B49F4572E8755A24E3C1F7EEBB110EB6D0A5,0x8B8D62230A53D7AD2B88CF449B4A0128C0B5A5EE15C1FE001AD14EE6AAC46C4D),
(185,185,2,0x35AFE768993974642867B716589325291610E563AAAB989F532459BCF2B86D03,0xDFAE81E3E96880961EF87DA153C8DBFAFBA6BD76FAE37CE9495F0228DEE49C29),
(186,186,2,0x4E7F441C3F986C7E8557ACFAC3CCDD39341781F524CACEBE3BCD12A06393E43F,0x8462990C5E8A1248C016883A48DEA7FDC174BB6DDF1D376B39B2BBD8AD78CABF),
(187,187,2,0x437E4B764483BB56ADA2851485F1ECE82EA8CD3CB432D32697A87B76208E7C9C,0xF932FE23CC9B0AFF0645C53F72C78EDBC63AFFBE4A812FF7ECCD75C166F13AC0),
(188,188,2,0x882D9E9482FC218BDFBEB1E77B9BE1551347805812FF567E4590414ECCF1A241,0xCA1F06F8C5E922CBE1B85BED4BA289C25D312F2D44C3035850D903D618EE64AF),
(189,189,2,0x47261D742949E3BD3077E88B19BE13AAA21937CD5B67E9F902D8C6A78BCAE660,0xF6B5DDCB97B11C301024E97C85D1A0D1D553D59933C13EB32C05EB6747E6B64A),
(190,190,2,0x6787A409C40F72E9D136F34D5397998710E68A619BD9372C2DD19023D21F0BCC,0xFC4C9A85E5B8028ECFBCF7FD122F0D990F8DD91E477F68F9D79CF857377530CB),
(191,191,2,0x343BC64FD57F35B233E5E986DD3D84AA1FED803B8A3C05AAF9F2FEE54843576D,0x472B7F3B4D273514F2E9D39C6811E809251D364CC545C0D76E59D2BB5065BF7D),
(192,192,2,0x377F91641A8DBE3BB8DFFE1A32B91B8DC3461CA64359461172C5F315C6740CA6,0x8578822048513F877E8ABB8017415DAC71E7AB3E3C1133BD6829338B74014A19),
(193,193,2,0x89FCD48E3ED711E9B8A2CAA9EBC428F850A78C962343042E560700AC8F17DE6E,0xBC97FE592C3996C84ABCF5C74CF5024517A4C3EB266D3F3A615E2AC401CF8312),
(194,194,2,0xF2C3874CA4FEC129AC9EADEFF915533E3E3BADE73210C05A9018452321766185,0x81A665FF3068EDAFE1682B099CC66E7965232D962096526F48B5908103D21C2C),
(195,195,2,0x54B3055124D9246041F08F3425D519150300E7969C2D9C750D9A9AD8CA5360A7,0xDBC7C20A1CDF9B66705BDB526B6EFC0E048A38379F91D30B117A587EA773C9B9),
(196,196,2,0xE0C72F6A088A00B254651B174F8F1969E1AD8A9543700527A375B27F2048231D,0x64DE3AE7C50298931D57ED084B62504C9C9E86AC59AA8E77936245214F19A0F0),
(197,197,2,0x24F7949EDDBEB5FC6BB24146A393539F2A858084ED0EF878035556D85C53770B,0xE50F1AEDA55A0842D28BCA1254AA6CFF2BB66DCF750400EF46C35CDB4ED8B600),
(198,198,2,0x0F688A538495E88439CCE55A33DBBE11D9864333A8DFC9CAA29E47FCECC05085,0xA759099A7DBB0173F16C3BFD5C65BCB3240A5CF30E54740F355903A83CAB531E),
(199,199,2,0xD32EED746A52D8A64340818BB78AEF2DC5590602A76E25C2CFF76355FE56EF43,0x4290590C98C70DD36D1D08B6E68EEA5B284782979CEDF19CD7BCAF575BDD57CE),
(200,200,2,0x43854C00C409732F8E652A961E3B606EA58B581B17C368FD5B8A2CBB5E2BBC17,0xF6071BF0D7AA551C2D10BF0EB6E5423852BB6A37AF73C2B2FB73E2D528292FA5),
(201,201,2,0x02C65D799B2F371314457932EF7717A61273E6B0C112B793C0B277EB5644A059,0x98997021C3BD9403B208A2A4D54856EA734815F8191259A45BCBDBDBB15E0AED),
(202,202,3,0xFF9F2037BDF4A0F6F1AB0CFB55A52BE8D4BEE6F8503D62D3441BABAF4CC415C5,0x8B46FA15772BFF1732813C416640214373E428E2D1D3240E14BF523CCDCC2641),
(203,203,3,0x59F656159E1FCE6EDC672F4C0D9C794BC322DC98253887FDC8D90295233D4569,0x6160A6AF64A368317D11DCFE1DF28BEA985ECA53A823D19FB2AF3B920D3E2485),
(204,204,3,0x057386355572707A201DAB55A76B7C8332A522AE786DD3C6F4125EE32A55BF1A,0xC9DBC654A7968E2A72019E7B90C3AFF9C18F5B5526AB5B79E1B14559C768D29E),
(205,205,3,0x38EAE9B5F528B6C92196FA204A9E36500A18A4361152BEE268BF88B01F0D0949,0x7240A46BD5171E7F786E23BC785CEB00B95AD6BD36CCA88B7576A3ACC080EEE9),
(206,206,3,0x10DFF72EBDE9F7A6446989AC9BC997485F2124834A7EFD6F0A86A53210DE24E4,0xE9E4020CCA39A4B5CCE8272809688F4C4FD37D5DD8DAE2C111676C2BA9705875),
(207,207,3,0xB83387F6BFA0A74442E36E1B6E9D6BECAD77346E489B54A6C0F79CE95A15B312,0x3ECFF4F8B93AA2F4F210FED3FAC975AA9AC18B0455C1444FC72C7E7D77B5A4A7),
(208,208,3,0x41A05B6EAE114CCB5CF664061A4D504E5A35A54DA3ECBDD34F9C9A7EA8B212D5,0x3F05C049376FAA0DD1151A0F2B69903845934F0B196A66E5C4A5783003C6E262),
(209,209,3,0xA4C8E4BD069BD93B9CF2F50641E7DB3A0B9902730F831AD2604D241AFE3A9BB6,0x95DCD222FF8EE1E816B552119368ECF50F9D519C2B372CC8E1DCC481CA2081E7),
(210,210,3,0x8D41E54E8DD32E592524714C15E977204091AB4875CEEEA7CDBA7C8B7A0F502C,0x9222F9D9E4356A30AF07B77036171943E4BB2BE75F7D8691955FE51D3554CCC6),
(211,211,3,0x69D7B4772E027B69CF20204B2F009A640DB5B76DE7AC32903CC651C98A1A0B1B,0x69E112ACDA2815870F05B3E33510C0077FA0C12BD5D094A2CF73A7CD94CFEEBA),
(212,212,3,0x000330DF54076E304BDB143E4456A1280CB5BFFEB3002197463FF2FDFFB8D20C,0xE2FFA0139291AEB99BF6D604CB8140397D83A08206033EC8D92D3AB0DB944882),
(213,213,3,0xFC318C1F50A9B0FFAD622075EB8E99BC96A16CBE2D62732BEB6DCB74DEBE5CC8,0x1FB2126CDE3FC3344CEBB851C53B80D082376260FD4ECA834108E57609BED714),
(214,214,3,0x167BAA40E434486A8383ECA4C5720A5C7E15F3398651C5A4DCAE78318BCE2642,0x921E27EB2A7C6D85AD805C34D455FCFA5A24F6774B8EF43343687B838E32EA10),
(215,215,3,0x52A81D65E711A9E4CC05F3CE71BB9374E02EED8F55D05317F524823230BECD90,0x570E3FA6A825892C13CF25A2A5F54B17A2E6C1B153A6D010E2212EC645475800),
(216,216,3,0x6B30A2B73E8D3B47FA5A6C406E9543698E827B9F13339EC838A8295C5F6DB7BA,0x7A5DB1CED833B7DC8603205E6C2C30FEB74965A041720EBD67CAE9D4576E593C),
(217,217,3,0x489535EABDF7D0D3C6D0E6C30324BD7755EFB2CFD2CC2730917CCEB622266234,0x8B8FA9ED9C9FC966D7244BBCA514323BCF52BF092E0C52EE30E36CA69A3F81D6),
(218,218,3,0x6E48B7B670682813B984DD239BFD6E5B8B5980EE1E071AAECB9A645629377DE0,0x0C57D764E4DF7DE7E6E6B1BEC1176E51580EFA8F8AC21802DBBE2770D714D532),
(219,219,3,0x63CFD9D2A07FED3FF809DBE613F1B105F9F904E2032D0667DC5582CC79FC9694,0x9E4AD7729AA3D63920F8F6AE29DAA36D5D207AB6431F1CD2738DAEE0E1CBB834),
(220,220,3,0x2B23AAF18FDD267978D7CC19879FCF011304984EB9563B9FBEFE2F3FAE6577FD,0xABB863E81DF24BADEE7292DD4E20F11877716D3923E21CC135E1373CB048994C),
(221,221,3,0xDF4D8C95BC015CF0D3FBB82C2E097CBF87EF1560CDFC7D57B91781865F499014,0x47016FAD6B05962DDFB11894B19869598876DCCEF7EE9AD8CE2E450F93B5BB45),
(222,222,3,0xFFCADDC554FD5C874C6BF818D2C20FD1446EB8CE25750606108BE171F4FEF052,0xF14D91A8DC3E2CB575EB4B3E5A22DB8A40C39C44B6747F77CF122061FCB25F15),
(223,223,3,0x68A3145DFBBA57377BD02EBB1E239B815E77E30A2E7B685E7EE39270B6F59689,0x422039F0DBC25DE9928ABB65770C4647E85A4423B58349B12046930180D08AF6),
(224,224,3,0x088CA8DE43428E9FD0BDFC9DDD9B42A34357356332FAA42970B6C188E96DCAF4,0x0D097122D673C31EA2660E9E865308618CA829F2EE842198BA37FBBEBA28A0A0),
(225,225,3,0x40942A8D42C90C4B459B3EE3AD416208594DFE20F0BBFAEE90D01975F03B3F10,0xA70697079A4CA0B8F589F94A51E2B37AAFA0425D4DC1E54CB2CF5635760C0530),
(226,226,3,0x5EA444C70AF2FDC60E079C093A635E7EF1883F13763DD3791188C8D25F66CBD7,0x5A987B2B8B06F40BBFB2522D1D8ACAE28CF225AA3C1109AC90A218E54CA94B3A),
(227,227,3,0x949140E000870E31D2DC84EC891F5C8D757C1DB2DD6A01EE8C820DFDB55A885F,0xD768FB8A95D3DAFBA41AB15BCC5289053E41CFD3AD898AF360DB80E11CFE8BEE),
(228,228,3,0x96D212232B6B0E8669FF1EFB9F43824E5CECCF3D9DD5B48186280A511F263CE9,0x90C8DBD90603688D880FAFF5BFDA836241B0399BDFFF93B76D73B27DFF445FDF),
(229,229,3,0x60C76D1C545807B806A099B33F4E5F5AC1E2CBA84937F6B41BE6DD9AB07D3B89,0x156B335464EAB58C7984C29DE7875273D0132FFFE0FD8212DE2902D26A5E18EE),
(230,230,3,0x21041080BAC995C3E467D680DFDDD8E61D77CDA453454F86C44626C959D54D15,0x3D225AB272B15BE79E39F3C6C4F8F783AD330285BBFEBA429B2E73DB51325B69),
(231,231,3,0xABDB79E105A4E1BA54FB73C5BD833E0EF2517EF2E3F5D24857E463F0F345023B,0x0B9914BCF9C810B7C5A90AE3F0F28CD397D7A697C2E1FCB6DDB383F439487080),
(232,232,3,0x0628398A5635F8765947D0D0FCEC97F36C93289F73DC2B96514912ABB6A6F852,0xC6041AA9AE4C2F6C66D31D56945DF5EE97FBAEFCB3969A67439D0AAA8FB24F88),
(233,233,3,0xF738A8E85AE577765BA4CB7AE503C878AB39811B4D8809B08A5ABE1779E98A16,0x3F4BA1F2189DF8015B2E6F0E34985E772C470BE7CBA25777F421A2E2767AA8FA),
(234,234,3,0xB4A14A772E267E00A1799A468FF662BF889A299839BF25B253A5866B94610ECB,0x2EDB2C54C217E27F2E78585913F8B0100911D82C027B68518F47670CB04843FD),
(235,235,3,0x9E85C047245A738F3139CA84E0D4101307ADFD151673F6BBF2059847DD1E1593,0x7BB0C657D2E96925A26741B1ABEE4660357C1479FAE0A1170089CDF6F7C6A575),
(236,236,3,0x13A4730D724DDC8BFE62EB5369A421A4A771595A8665D6932C6C9A10A53E06DE,0x5EBCDD1AB3CF7393E04ED315DEC5089941C099EBB5433E8881C2095BEF2AF5E4),
(237,237,3,0xDF2B8A93C95441CC1D5E9C72A3498942D801A18AD61ADC99B36CF2210DE90A3D,0xE1645AF76AFCF6711555C173037A7B8DBA4DC93D48EE79217557ED64ACE6346C),
(238,238,3,0x1F347A0DE576AD2966E5B649B4B84372C4A4481E6B6E3C86C624FD42D69D5D2C,0xDD571CE9B32FD4E5C8F17AF59AAEBC241A83FCE33A8C822BA7A31084786F1F02),
(239,239,3,0x356FB45830CA0663826688EB08E78FE2BDF264BBD111E1E388444CE1D790A99B,0x7ED30B725D5BEB339CC90C8A8D7A3947AADD5997F52B3EE9EE49D2C6563998BE),
(240,240,3,0x8A30388291FD54FA288CA61040417C6434055F1A377373AA4D06DF660096F514,0xEFB04AC4A8C47E042020CDC68F6819905F8A4B8034B8F4D5F4A62DC0D8EC5D85),
(241,241,3,0x23D269519BD4F27F136F2C5BBF362ADA3417FB84A384F9E59FD4F4DA42AA50D2,0xD5E1591EC57AC93015033DFB5C3003D6D1E543FD6B3360FB8E2FB5AA94A317E7),
(242,242,3,0x9E51E2B849A01612318065996C557D945CFE4E3210F8E3BC13760921CA9C8340,0xCDED93BFD7D43FFCA1C3F864F282732E2CC07F1B349E845A84BED510B9D8FAD0),
(243,243,3,0xB605D75536C8D4692613D74F51C7BD1D5072AF9AEA4C7D28ACD9F4D040419181,0xB640E13767779B6C34D91030A70D4DECA130DF694DBDF9B97ECA964CE053FD36),
(244,244,3,0x85988A3D5FAC5F8B605ED7B1117D6118B22CBAB7A591E7BD4EAA2402F612ECEA,0x386BAE8D71C1136C855D96535A400C4A3E14575288DDB85C922A072E26413873),
(245,245,3,0x1FAF5D7E2AD30968181531CA259EFD4571A284D155440A257BDB627F19308CD8,0x4FE5590141025D0D128B4542F4346A03DC666C296EA9EF82CE361CC3C56786D3),
(246,246,3,0xFC4FE153BD605CF64B2604E71979A36164E3FC933FDF713D27776A1A04756B65,0x0DE8354A13364DA66E058B2EBDEEDF6F3349EFF23A7271B6FEB7D94E7EC2ECAE),
(247,247,3,0xC29D3B70D11CFFC8304F10111DB30AFEC0ED8164AB0DC8ABFC4CDDFB0A54F3D1,0x835DA2EDCEB6B5AAB03B7B4BBF53343784FD4B08E185B5742F7E1D489F1B35FA),
(248,248,3,0x282E33F1EF47FECF6166C4941F793EA00BD19EA21DE90ECA6A026B8DE8C1360A,0x674B7BC8AF74CEBB783D7117C706E6C6839A1998509C5494E85BCBEC6A26E870),
(249,249,3,0xACA20DB20561D39645D2167D7A32CD7309D20F0BF74175175A28A0DCF27E5D55,0x0016BEFB39D77CCC0CA76AB5F50A44BB0652A2D5C7E4B8E5AC60D98D9797CD1A),
(250,250,3,0xC19693FAE419767FB7F24DD2AE0B027EB2D1A66808AC21A7ED29B119474186AA,0xC038CFB44DE115170F3C9339DE95123BC6625B9051B5F0986E6A90E2B51A3887),
(251,251,3,0x14EB64BAA77800D6254DC4C7422125C59882591EFC94032CDF25E68DC703A771,0xEE890F8C5413EF50AC2015D5338C5C08DB7300072C0A14CE488AF2B9998CA89C),
(252,252,3,0x66C4C0DDF9E9F5AE6C66463EBA981DA1D45726F5768B878B361FFAE6AF1A10E1,0x6FF505C5D59229A9E188B5D707006B9A364487D70870E61BED5C17CFFA06DDEA),
(253,253,3,0x77DB6FD9389E1DDB6E24C130AA06185E9CE19BAA4340BA30E9490ED83AFCD503,0x1099C876A36732CB3B541148617953C07214C7F73633231DF8E49911B540C6FF),
(254,254,3,0x482A1AD97962017C638E3B3B1938C676EDC1505B7A6413FB2F9EC27EEEDE15C7,0x0737C62008B6B162B4048C438C6F6A98A744C3BFAD41AD59BC5E91D32ABA0B89),
(255,255,3,0xA52A0A60BABEDDA5C6B8D977F0F96BFE9EDE22C6A892944EDFF8EC848F318EF3,0xA605B017C11E7B133E7AAB53D4C81BB4103B0EBADCB91AE4A03FFCB328BEEA35),
(256,256,3,0xD0777DDEB023270026987B556A781B6CA720A3E80C4126498D0AA7C722775917,0x180B26280E69CCB95B602A0009C128629010CBA3BF59813B4490D083C8FC163C),
(257,257,3,0xB913EC2B9DB6467E3705960FB1539971E91CB93804778F7A71D2C135B3C64919,0xECC306CBB3AAA77A455FFC50C16497BCFEA1374AE2C4BA4407A1FBD238100248),
(258,258,3,0xD69464636DB7A79BD6BF2E7F9AC1E8CEDB204D56BFC4EBB7F002563CE9EFFE3F,0xB874414B986F00275D43BFB77961A11A7E8EBFC7A689EBEBC7DE63C97BDB6386),
(259,259,3,0xF16ABC9C6943E21E44F42966EAA82D0528D862BB025EE2897D516F93F2492602,0x527AFBD7969A20C2E4E243A5ED38491FA1C1213CF0D94419C73EC3693E38CD19),
(260,260,3,0x727123342E0BAF67552480765055FEA14E56926259D70FF58856BDB590BE26B7,0x5E239B0AE19E62311F53D4DBB9BC5D1652A25E391678659D3DE66087639A786B),
(261,261,3,0x1C05A12766117FE7C4A92CBD62963DB08D49F21E0D1E8A296539A67209E97841,0xB3F49CBC395E375866AABE77DA2DE12111C7715CC44BF90196026A6B396482BA),
(262,262,3,0x76C7A29741AC93D9DBE4375F4AC127F95C49A81F562B48CE81FBD77B800C130D,0x3570DA6933178DF596E4151EC6D9FD0FC9718AFF82375EAA87FA7883919D62AC),
(263,263,3,0x74D4A3E98EE54A0917AE37B14E9B6084A86DE2CA29FB6EECC13EFE929CD2394C,0x54D9FA6A59D72A67B0558C0E947D6CC1E7C169AFC1C9A5CBE5A11155A4B819B2),
(264,264,3,0x1397E58DBB4FDF0724342741184D10F79F7056EF40471ACEC3EC89B54DDA8AB7,0x57201AEE82265650C890ED80B3A9E4A8CD99F4F9A897745F7A0ED1F36621D716),
(265,265,3,0x2BADE022453BCA672923538D0989412B3EA82AF2D291DDEAC14090D11CA35FD2,0xD379B96923CD71ECAE979AAF4FF992C3DD8FA7067105ED5478A0DB1DD868EBCB),
(266,266,3,0x3AFEE097990039487669261E452F5366BE68312B6E06300B4C243ED51F26030E,0xFB52E0DED470ED97D3FDEBFD63AE2220D402C24265EC5461D5BF78E2431939C0),
(267,267,3,0xA1223F2B0B0AE5B56B7CB2DB9E567155B2584F64009243EBF8D7F33E06382C10,0xC695221435FC0FE1EEFB470CE965DA2D02E0FA20935B879137D4DB21D942B014),
(268,268,3,0xBEBBC1E3B7BCE7080EA46A52A891BD6BEB3C3EF9D5F3176B6509B884F235231B,0x0061853878EDDCEB2A5DC21F783A0AC9B5EF9806B276068F2FB4693DE3CB244D),
(269,269,3,0x7D6468F10ADC3ABA5E977D7A92A3BF610CC3FE6D570530DD801C687FDD6201F9,0xFFE5DC5047DDC16A10C3C4B2090F6265082479A504AEB58ECB0ABA9C760CC19A),
(270,270,3,0x8A3C847C897ACDD9C5A6FAB02A4E07F3921DF98D5C4F734FA7A02020B2D886A9,0x6A7678293C47C6A91BD64A9783D7B278F9891B9F3E30CB6E7D58D05DE44B7E4C),
(271,271,3,0x3A5C925D6710F2D9FBDF96A9255D0F8540292C15F0BCFE547D8D1679AA078E4D,0xE601C78D86163AE9F4DBB780B91E773B18B5E34094A5ABA5BDB92C257B6E19C8),
(272,272,3,0xB6DE6B8DDA26DBD3E44E6F48BFE483ABBC28DDA81D16D723C5A11E9F14FFDD79,0x89946BB900B4EF49DA98C2AC55288E080CBCFB3038A5696A8F891A9708C58261),
(273,273,3,0xF49625A4A6F83170DF630BE5525C4E7B937BAFDD547C8E5FDBBBB045C56A8083,0x23E526D4F6D8CF94C321D7C118945404CB6543039DE873705E40386F2602F83B),
(274,274,3,0x20D8E00F7474AB5234A4EB6EC6BE786AA17AE2BFBBF7CC882AC5A777E0793B36,0x90A9C7544A3B663377871A29DE69FD5883DADB5C54B08F2EF4399A50B3288CFD),
(275,275,3,0xE3C49E9F0B20569CF6FD85E3752A18C2520415C8606781402A4CEA806042A658,0x002DE0578974BF8FB212E1B02C63D475965FF756F8B5CC8FBF168849FEF9CEA4),
(276,276,3,0x50DAD9C93F4BFA647C7D8D97F39DC9A9045A3B770A64D590E942A8036C00940A,0xF67F234AE8B144E1917A33AD02FC2855C445D7282E171CB9BF64968B2CB6916A),
(277,277,3,0x476E4AA2C30904E31506BF55ACF0C5BA37F73D6035316722726464A26CEF45A6,0xE08B2F5835EAE46C9317B12AAB4ADF36746A537552F16464727FC7952D5F7ED2),
(278,278,3,0x79F4D8540AE67D301B0160466DBFAD60B37DD9DD775998F5555D7C982BA634B3,0x9A78D00127A549F005EC99D0C19AF62BBF4038B73301539C37EEA2D6F57658E3),
(279,279,3,0x37ABB2F73E26A31380EA3CEC4E4E76BBC211C7105A50B6B0BBCEB542541AE65A,0x8EB2F347901E1976AEB6F88B0B68E58D025665C4184DB028A9B07BB60191C1C1),
(280,280,3,0x8D76FDBA03A29D8DC2AC9F0EC6BF1BE78A6602BD39F7BB81AC7FCEA7946ED7DD,0xE3B017185759E0CC80EA0D31B9DE828EBDAF78877C403006B8E8EFC60E94EB78),
(281,281,3,0x4A0B82FA32E6760E8A41319ABEAD346C486B30901FE7B5BCF6EE0176D7F4EC80,0xB06C7585C1CF7704A9B0813C365DD0C6ED09A94E8338AEAABFF291BD8687023B),
(282,282,3,0xFB2AA1CE0633A7EC8A29A77EC8C8FE7C139A3921419B71FB788352835658A82F,0x12F8E54BF286105A4A6359D57120C8FC1A455584F21D21414E9F72DF5402BFA0),
(283,283,3,0x8DF811582085EEB365B995792233B3D430B93EF64C68E3859295705CBB8FEDB6,0x9328602A782572B36FD7BF61E54121529907296138FD8FB31700340BD2A90E3C),
(284,284,3,0x924868DFA72FDBA73F6E41C65D8F0267846A507A7B7FB50795FD3D85F1AF1F1E,0x7624DEE76BFAAE41D8861FACFEE5AD8BECB43929C128DEE97875A95B706D6255),
(285,285,3,0x44B7EC1662488B22A2ABFF946A62C75C766D1F48D4B2CD5CBC1D9E55295163D1,0xC2A1899EAD68E7E211E92AD43DF40FC0B19D0F25F99874345D064C062C5CEFA8),
(286,286,3,0xA0AFB2E56F1ECA30E61CDEA654EDFCE75C47B677251AB8EA3658A0A380057258,0x6361008CCBA704C8AC7E5D1F81131216D8CFCD6CF6B5B71B27C2C54DCFF50819),
(287,287,3,0xB06921E5B26AF429FC056D67A193EEB4836866957747DDA0AF8E4C096F415F08,0x8BBE9FEF088C9D9FBFC2E59E8AE78D83512DDC4E679C98C74C4CF4F4A71D84B3),
(288,288,3,0x688FF7A11322EB431796BA2DEABD937B30067DD336BFD364CDE49D9B4ACD8485,0x5FEB9A7CF92D36B4F417E7D5228E01F60C38B12E0043E2DF238AE59693E1ABA7),
(289,289,3,0xC4E3AFCA8A5F81D58259EE5C700ED0FFA625F840D610647CB98F912E8DE25DC0,0xBE6B58412B915FFE4B3F72BF34F88F6DD8A893802836AFC45984BCD8C73562DE),
(290,290,3,0x5EBBFD38247459693C3C1001659B35122A59FA125C9D267281EAA6C7E41DB968,0x00160C5C4667AB15972CD5FF993FFC7101C16148CF7F9E5338E185874F02168A),
(291,291,3,0x7286653490B811C609E367E9940EA6AA739BA31A07CBAFE604E26F42750B8D0A,0xCFEDB6BA06F9BC0BCEF44C16A143819DAE1027AE70DE96E878E0B9DDC44CBC61),
(292,292,3,0x5B9C17628C492863C2503F3112CA50EB62C90F801196FE84CD913C7E0E674B00,0x2F191DE886F74BFC0E702FFB7D7A2A85C23703A9AF7E5146F3F4D313855C2C5E),
(293,293,3,0xB7EEBC2790434B8DEDC3FBECF0C3297F801C1867D958C8356117D42248D45122,0x4D3DF770A8865CAF99F9F141BBA29E506EF5613F0B5FFD34502F739088D35E9E);
/*!40000 ALTER TABLE `audit_seal` ENABLE KEYS */;

--
-- Table structure for table `awaited_start`
--

DROP TABLE IF EXISTS `awaited_start`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `awaited_start` (
  `member_uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `near_at` bigint(20) NOT NULL COMMENT 'before their start in any time zone',
  PRIMARY KEY (`member_uuid`),
  KEY `by_time` (`near_at`),
  KEY `by_tenant` (`tenant_id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `awaited_start`
--

/*!40000 ALTER TABLE `awaited_start` DISABLE KEYS */;
INSERT INTO `awaited_start` VALUES
('be46a4f6-08ed-4ea7-a83c-1490a44caec6',1,4086280800000);
/*!40000 ALTER TABLE `awaited_start` ENABLE KEYS */;

--
-- Table structure for table `blocked_contact`
--

DROP TABLE IF EXISTS `blocked_contact`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `blocked_contact` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `email` varchar(254) DEFAULT NULL,
  `phone` varchar(32) DEFAULT NULL,
  `phone_digits` varchar(32) DEFAULT NULL,
  `reason` varchar(255) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  KEY `by_email` (`tenant_id`,`email`),
  KEY `by_phone` (`tenant_id`,`phone_digits`),
  CONSTRAINT `blocked_contact_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `blocked_contact`
--

/*!40000 ALTER TABLE `blocked_contact` DISABLE KEYS */;
INSERT INTO `blocked_contact` VALUES
(1,'b1fdeef8-62e7-4a72-b9d3-fec148eb2912',1,'blocked@nova.example',NULL,NULL,'Spam',1797739593473);
/*!40000 ALTER TABLE `blocked_contact` ENABLE KEYS */;

--
-- Table structure for table `delivery_pace`
--

DROP TABLE IF EXISTS `delivery_pace`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `delivery_pace` (
  `channel` varchar(64) NOT NULL,
  `next_at` bigint(20) NOT NULL COMMENT 'in microseconds: when the next delivery may start',
  PRIMARY KEY (`channel`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `delivery_pace`
--

/*!40000 ALTER TABLE `delivery_pace` DISABLE KEYS */;
INSERT INTO `delivery_pace` VALUES
('mail',1797739609269000);
/*!40000 ALTER TABLE `delivery_pace` ENABLE KEYS */;

--
-- Table structure for table `delivery_pause`
--

DROP TABLE IF EXISTS `delivery_pause`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `delivery_pause` (
  `channel` varchar(64) NOT NULL,
  `settings` char(64) NOT NULL COMMENT 'a keyed digest: hosts with other settings carry on',
  `obstacle` tinyint(4) NOT NULL,
  `detail` varchar(300) NOT NULL COMMENT 'without addresses',
  `failures` int(11) NOT NULL,
  `since` bigint(20) NOT NULL,
  `probe_at` bigint(20) NOT NULL,
  PRIMARY KEY (`channel`,`settings`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `delivery_pause`
--

/*!40000 ALTER TABLE `delivery_pause` DISABLE KEYS */;
INSERT INTO `delivery_pause` VALUES
('mail','e099b07601c8c9ab25aaa0e3c2ef378c68aee4c7c81be1b1047cae3a4c1330f2',1,'Failed to connect to 127.0.0.1 port 25767 after 0 ms: Couldn\'t connect to server',1,1797739609433,1797739610433);
/*!40000 ALTER TABLE `delivery_pause` ENABLE KEYS */;

--
-- Table structure for table `http_delivery`
--

DROP TABLE IF EXISTS `http_delivery`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `http_delivery` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL COMMENT 'one for all targets',
  `tenant_id` bigint(20) NOT NULL,
  `target_id` bigint(20) NOT NULL,
  `kind` tinyint(4) NOT NULL COMMENT 'its target''s',
  `type` varchar(40) NOT NULL,
  `member_uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL COMMENT 'whom it is about',
  `position` bigint(20) NOT NULL COMMENT 'the lowest goes first',
  `body` text NOT NULL,
  `state` tinyint(4) NOT NULL COMMENT '1 queued, 2 sent, 3 failed',
  `is_tried_once` tinyint(1) NOT NULL,
  `attempts` int(11) NOT NULL,
  `last_status` smallint(6) DEFAULT NULL,
  `last_error` varchar(255) DEFAULT NULL,
  `tried_at` bigint(20) DEFAULT NULL,
  `due_at` bigint(20) NOT NULL,
  `ends_at` bigint(20) NOT NULL COMMENT 'when it will be given up, or was sent or given up',
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `by_uuid` (`target_id`,`uuid`),
  KEY `by_turn` (`target_id`,`state`,`position`,`id`,`due_at`),
  KEY `by_target` (`target_id`,`id`),
  KEY `by_position` (`tenant_id`,`position`),
  KEY `by_member` (`member_uuid`),
  KEY `by_end` (`state`,`ends_at`)
) ENGINE=InnoDB AUTO_INCREMENT=8 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `http_delivery`
--

/*!40000 ALTER TABLE `http_delivery` DISABLE KEYS */;
INSERT INTO `http_delivery` VALUES
(1,'cd539b22-3c17-4796-89f1-c9ad9cbc8f98',1,1,1,'webhook.test',NULL,0,'{\"type\":\"webhook.test\",\"timestamp\":\"2026-12-20T04:06:43.825Z\",\"data\":{\"tenant\":\"nova\",\"source\":\"directory\",\"request_id\":\"c2599eac303a3ae89631379c91dfe0e8\"}}',2,1,1,204,NULL,1797739603891,0,1797739603891,1797739603825),
(2,'4411a1bd-0d6a-46b2-b31c-de498b90485b',1,1,1,'role.granted','bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de',1797739603826000,'{\"type\":\"role.granted\",\"timestamp\":\"2026-12-20T04:06:43.826Z\",\"data\":{\"tenant\":\"nova\",\"source\":\"directory\",\"request_id\":\"4b02d5a8bab5e75b684ebbcd3eb09f45\",\"sequence\":1797739603826000,\"member\":{\"id\":\"bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de\",\"email\":\"temp@nova.example\",\"username\":\"temp\",\"first_name\":\"Temp\",\"last_name\":\"Test\",\"second_last_name\":null,\"full_name\":\"Temp Test\",\"phone\":null,\"rank\":\"operator\",\"status\":\"active\",\"center_id\":\"ed22d5f9-d325-48a6-8c71-54ad046e2b6e\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"job_title\":null,\"employee_number\":null,\"manager_id\":null,\"start_date\":null,\"leave_date\":null,\"language\":null,\"time_zone\":null,\"has_access\":true,\"erased\":false},\"role\":{\"id\":\"46eb92f9-2757-4ab3-8d81-f6c666ca9214\",\"code\":\"LEAD\",\"name\":\"Lead\",\"expires_at\":\"2026-12-20T04:06:46.000Z\",\"expired\":false}}}',2,0,1,204,NULL,1797739603900,0,1797739603900,1797739603826),
(3,'4411a1bd-0d6a-46b2-b31c-de498b90485b',1,2,1,'role.granted','bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de',1797739603826000,'{\"type\":\"role.granted\",\"timestamp\":\"2026-12-20T04:06:43.826Z\",\"data\":{\"tenant\":\"nova\",\"source\":\"directory\",\"request_id\":\"4b02d5a8bab5e75b684ebbcd3eb09f45\",\"sequence\":1797739603826000,\"member\":{\"id\":\"bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de\",\"email\":\"temp@nova.example\",\"username\":\"temp\",\"first_name\":\"Temp\",\"last_name\":\"Test\",\"second_last_name\":null,\"full_name\":\"Temp Test\",\"phone\":null,\"rank\":\"operator\",\"status\":\"active\",\"center_id\":\"ed22d5f9-d325-48a6-8c71-54ad046e2b6e\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"job_title\":null,\"employee_number\":null,\"manager_id\":null,\"start_date\":null,\"leave_date\":null,\"language\":null,\"time_zone\":null,\"has_access\":true,\"erased\":false},\"role\":{\"id\":\"46eb92f9-2757-4ab3-8d81-f6c666ca9214\",\"code\":\"LEAD\",\"name\":\"Lead\",\"expires_at\":\"2026-12-20T04:06:46.000Z\",\"expired\":false}}}',3,0,1,410,'HTTP 410',1797739603891,0,1797739603891,1797739603826),
(4,'e81a80b9-52eb-4329-bddd-f7f4f11d1ca1',1,1,1,'role.removed','bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de',1797739607946000,'{\"type\":\"role.removed\",\"timestamp\":\"2026-12-20T04:06:47.946Z\",\"data\":{\"tenant\":\"nova\",\"source\":\"jobs\",\"request_id\":null,\"sequence\":1797739607946000,\"member\":{\"id\":\"bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de\",\"email\":\"temp@nova.example\",\"username\":\"temp\",\"first_name\":\"Temp\",\"last_name\":\"Test\",\"second_last_name\":null,\"full_name\":\"Temp Test\",\"phone\":null,\"rank\":\"operator\",\"status\":\"active\",\"center_id\":\"ed22d5f9-d325-48a6-8c71-54ad046e2b6e\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"job_title\":null,\"employee_number\":null,\"manager_id\":null,\"start_date\":null,\"leave_date\":null,\"language\":null,\"time_zone\":null,\"has_access\":true,\"erased\":false},\"role\":{\"id\":\"46eb92f9-2757-4ab3-8d81-f6c666ca9214\",\"code\":\"LEAD\",\"name\":\"Lead\",\"expires_at\":\"2026-12-20T04:06:46.000Z\",\"expired\":true}}}',2,0,1,204,NULL,1797739607956,0,1797739607956,1797739607946),
(5,'ba2a7c55-5f51-41c7-a32e-a0a4d0e56fa3',1,1,1,'member.updated','bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de',1797739608627000,'{\"type\":\"member.updated\",\"timestamp\":\"2026-12-20T04:06:48.627Z\",\"data\":{\"tenant\":\"nova\",\"source\":\"directory\",\"request_id\":\"0d56775907013fedb0ba90f9e006dc6b\",\"sequence\":1797739608627000,\"member\":{\"id\":\"bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de\",\"email\":\"temp@nova.example\",\"username\":\"temp\",\"first_name\":\"Temp\",\"last_name\":\"Test\",\"second_last_name\":null,\"full_name\":\"Temp Test\",\"phone\":null,\"rank\":\"operator\",\"status\":\"active\",\"center_id\":\"ed22d5f9-d325-48a6-8c71-54ad046e2b6e\",\"center_code\":\"ROMA\",\"organizational_level\":\"Municipal\",\"job_title\":\"Queued\",\"employee_number\":null,\"manager_id\":null,\"start_date\":null,\"leave_date\":null,\"language\":null,\"time_zone\":null,\"has_access\":true,\"erased\":false},\"changed\":[\"job_title\"],\"previous\":{\"job_title\":null}}}',1,0,2,503,'HTTP 503',1797739609856,0,1797998808627,1797739608627),
(6,'1a303a60-ab18-41c1-9be9-3a9a78fde32c',0,3,2,'logout',NULL,0,'{\"iss\":\"https://staff.example/oidc/nova\",\"aud\":\"jJ7PdJZU5FPKJk4BQutjSW3j\",\"sub\":\"98309f06-40f5-49f2-a985-41fe584767fb\",\"sid\":\"a322a1b2-1764-43dc-bd6b-6d95fd2cde49\"}',1,0,1,503,'HTTP 503',1797739609211,0,1797826009194,1797739609194),
(7,'ce45fe84-7286-4c39-88db-afc59981932a',1,1,1,'member.created','2ba19dea-e238-424c-b59a-274f717ad550',1797739609313000,'{\"type\":\"member.created\",\"timestamp\":\"2026-12-20T04:06:49.313Z\",\"data\":{\"tenant\":\"nova\",\"source\":\"ctrl\",\"request_id\":\"3e30a29b4238be144724d24fe8dcd185\",\"sequence\":1797739609313000,\"member\":{\"id\":\"2ba19dea-e238-424c-b59a-274f717ad550\",\"email\":\"queued@nova.example\",\"username\":\"nova.qtest.01\",\"first_name\":\"Queued\",\"last_name\":\"Test\",\"second_last_name\":null,\"full_name\":\"Queued Test\",\"phone\":null,\"rank\":\"viewer\",\"status\":\"active\",\"center_id\":null,\"center_code\":null,\"organizational_level\":null,\"job_title\":null,\"employee_number\":null,\"manager_id\":null,\"start_date\":null,\"leave_date\":null,\"language\":null,\"time_zone\":null,\"has_access\":true,\"erased\":false}}}',1,0,0,NULL,NULL,NULL,0,1797998809313,1797739609313);
/*!40000 ALTER TABLE `http_delivery` ENABLE KEYS */;

--
-- Table structure for table `http_target`
--

DROP TABLE IF EXISTS `http_target`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `http_target` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenant_id` bigint(20) NOT NULL,
  `kind` tinyint(4) NOT NULL COMMENT 'as in src/store/http_queue.h',
  `url` varchar(500) NOT NULL,
  `is_enabled` tinyint(1) NOT NULL,
  `is_troubled` tinyint(1) NOT NULL COMMENT 'the last attempt failed, or was slow',
  `failures` int(11) NOT NULL COMMENT 'in a row',
  `failing_since` bigint(20) DEFAULT NULL,
  `last_error` varchar(255) DEFAULT NULL,
  `rests_until` bigint(20) NOT NULL,
  `leased_until` bigint(20) NOT NULL DEFAULT 0,
  `leased_for` bigint(20) NOT NULL DEFAULT 0 COMMENT 'a delivery',
  PRIMARY KEY (`id`),
  KEY `by_tenant` (`tenant_id`)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `http_target`
--

/*!40000 ALTER TABLE `http_target` DISABLE KEYS */;
INSERT INTO `http_target` VALUES
(1,1,1,'http://127.0.0.1:30343/all',1,1,2,1797739608788,'HTTP 503',1797739612249,0,0),
(2,1,1,'http://127.0.0.1:30343/gone',0,1,1,1797739603891,'HTTP 410',1797739604001,0,0),
(3,0,2,'http://127.0.0.1:30343/logout',1,1,1,1797739609211,'HTTP 503',1797739610351,0,0);
/*!40000 ALTER TABLE `http_target` ENABLE KEYS */;

--
-- Table structure for table `import`
--

DROP TABLE IF EXISTS `import`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `import` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `created_by` bigint(20) DEFAULT NULL COMMENT 'NULL for the operator',
  `state` tinyint(4) NOT NULL COMMENT '1 queued, 2 running, 3 done, 4 failed; 5 and 6 are 1 and 2 with rows that version 0.1 would misread',
  `notify` tinyint(1) NOT NULL,
  `total` int(11) NOT NULL,
  `created` int(11) NOT NULL,
  `updated` int(11) NOT NULL,
  `unchanged` int(11) NOT NULL,
  `errors` mediumtext NOT NULL COMMENT 'a JSON array',
  `created_at` bigint(20) NOT NULL,
  `finished_at` bigint(20) DEFAULT NULL,
  `warnings` mediumtext DEFAULT NULL COMMENT 'a JSON array',
  `skipped` int(11) NOT NULL DEFAULT 0,
  `disabled` int(11) NOT NULL DEFAULT 0 COMMENT 'besides the updated: by sync, or although their row was skipped',
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  KEY `by_state` (`state`),
  KEY `tenant_id` (`tenant_id`),
  CONSTRAINT `import_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `import`
--

/*!40000 ALTER TABLE `import` DISABLE KEYS */;
INSERT INTO `import` VALUES
(1,'46a2de95-f6e2-48f3-91a9-990a992412e3',1,1,3,0,2,2,0,0,'[]',1797739593261,1797739593288,'[]',0,0),
(2,'e2b0869f-0d00-456b-89aa-5e4626ded3e4',5,41,3,0,16,16,0,0,'[]',1797739602871,1797739603117,'[]',0,0),
(3,'a0126119-1904-4837-974a-8b768687d63d',5,41,3,0,16,0,0,15,'[{\"row\":17,\"column\":\"rank\",\"message\":\"Must be one of: owner, admin, manager, operator, viewer.\"},{\"row\":17,\"column\":\"first_name\",\"message\":\"Someone new needs a name.\"}]',1797739603304,1797739603328,'[{\"row\":0,\"column\":null,\"message\":\"The column \\\"shoe size\\\" is ignored.\"}]',1,1),
(4,'daadce3b-3e5f-463c-bcbd-f22be2c6d414',4,39,1,1,1,0,0,0,'[]',1797739609395,NULL,'[]',0,0),
(5,'aa8eb661-c2de-4f99-9bae-de3b8aad50b0',5,-5,5,1,3,0,0,0,'[]',1797739609548,NULL,'[]',0,0);
/*!40000 ALTER TABLE `import` ENABLE KEYS */;

--
-- Table structure for table `import_batch`
--

DROP TABLE IF EXISTS `import_batch`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `import_batch` (
  `import_id` bigint(20) NOT NULL,
  `number` int(11) NOT NULL,
  `content` mediumblob NOT NULL COMMENT 'encrypted',
  PRIMARY KEY (`import_id`,`number`),
  CONSTRAINT `import_batch_ibfk_1` FOREIGN KEY (`import_id`) REFERENCES `import` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `import_batch`
--

/*!40000 ALTER TABLE `import_batch` DISABLE KEYS */;
INSERT INTO `import_batch` VALUES
(4,0,0x034D5D0610B5CF4CC18098F108114C566D2597EA01A0888A5B7B7ACDF8510D50F9A7908482215529D2E54B5C8748EEC1111C7DB836A5CBB1ECF551C06E3AB5C7219CFA300A),
(5,0,0x0395D3190E8F22E7354D483E5E52D6D1035644F71B823EF4CEFAE5EA3B894E41A1081C4A3682CBC37F4CE79BAD2C5CE2BA6DC6716B51C8070032C5E8CB84E4DE48F009814238FE703968C8E5B64BA397B892580318604B9BD85A62C1EA6CBA4BC785915AF3306318394B32466E6445B91ACFC9C96C21B545A0A447D211318139C7FAAA9EB3677C55E9E91CDFB634A609ED89AFCE765F952428C37B342753B87BDE071848635D9633A32C8549F4735C9071D6A06EC656AF790BDC044835973FE8BF19448367FB741632D57CDF24274197E5B57C6E451CD05900FD38C5990507B9146ED85A099AB01586CD5E06F6D26725FBD43ACA1303C5938000CF6FDB7DAF8E592B8AC3E0389021B57E28005C49CCEE99E784F108A7B17E118BA78461DDCA2EA2ADD0802079352D814F8797BAAD4F2CC0B2B58CFA987AC5EE0696B0C7B3DF0F0A5300D0AA929FD4A12CE3F9835A5D02A07E0845359B3CF15DB9830D8724DA450ABDB0EF62BB11FC4EB6DE560594EBFE481F259495E7),
(5,1,0x03240C987798977CBF6E476D06F3CBC7FE5EAA26740124888E51115F15894B1C2156521B9F37D815E74B8E7716FF68A77D30A2901A5DC62129C58B2BD6A5DC596DB121E926269EB6EFFD9319698F156850675294C7892A6B375E9F25BE7F65AE30EDFC39826411F4D1B4A28D09CD1C659D8D892807CEBA372A5A9F7187B9905AC564DA6CAE9554822D0DECEB227CA9250DB34C858855373134A7);
/*!40000 ALTER TABLE `import_batch` ENABLE KEYS */;

--
-- Table structure for table `invitation`
--

DROP TABLE IF EXISTS `invitation`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `invitation` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `kind` tinyint(4) NOT NULL COMMENT '1 staff invite, 2 team invite, 3 onboarding rule',
  `email` varchar(254) NOT NULL,
  `rank` tinyint(4) NOT NULL,
  `message` varchar(2000) NOT NULL,
  `phone` varchar(32) DEFAULT NULL,
  `display_name` varchar(100) DEFAULT NULL,
  `note` varchar(2000) DEFAULT NULL,
  `unit_id` bigint(20) DEFAULT NULL,
  `makes_primary_manager` tinyint(1) NOT NULL,
  `manager_type` tinyint(4) NOT NULL COMMENT '0 none, 1 of a branch, 2 branch admin, 3 standalone',
  `visibility` tinyint(4) NOT NULL COMMENT '0 by rank, 1 sales, 2 manager, 3 admin',
  `capabilities` int(11) NOT NULL COMMENT 'bits, as in src/store/terms.h',
  `has_commission` tinyint(1) NOT NULL,
  `commission_rate` double NOT NULL,
  `commission_priority` int(11) NOT NULL,
  `commission_note` varchar(2000) DEFAULT NULL,
  `line_id` varchar(255) DEFAULT NULL,
  `member_id` bigint(20) DEFAULT NULL COMMENT 'the invited member, or the one that accepting made',
  `mailed_token_hash` binary(32) DEFAULT NULL,
  `shown_token_hash` binary(32) DEFAULT NULL COMMENT 'given to the sender, so it proves no address',
  `token_expires_at` bigint(20) NOT NULL,
  `created_by` bigint(20) DEFAULT NULL,
  `sent_by` bigint(20) DEFAULT NULL,
  `cancelled_by` bigint(20) DEFAULT NULL,
  `expires_at` bigint(20) DEFAULT NULL,
  `accepted_at` bigint(20) DEFAULT NULL,
  `cancelled_at` bigint(20) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  `updated_at` bigint(20) NOT NULL,
  `limits` int(11) NOT NULL DEFAULT 0,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  UNIQUE KEY `mailed_token_hash` (`mailed_token_hash`),
  UNIQUE KEY `shown_token_hash` (`shown_token_hash`),
  KEY `by_email` (`email`,`tenant_id`),
  KEY `by_phone` (`phone`),
  KEY `by_tenant` (`tenant_id`,`id`),
  KEY `by_open` (`tenant_id`,`accepted_at`,`cancelled_at`,`expires_at`),
  KEY `by_member` (`member_id`),
  KEY `by_sender` (`sent_by`),
  CONSTRAINT `invitation_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=19 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `invitation`
--

/*!40000 ALTER TABLE `invitation` DISABLE KEYS */;
INSERT INTO `invitation` VALUES
(1,'71e93f8e-0890-4998-990f-f4a0e1ee74ad',1,3,'limited-rule@nova.example',4,'','+14155550104','Limited-Rule',NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,0x558157EF00DA5B3646B4FEE5184E23A71E3D654C6C3D8DBD9EF3F753967BC928,NULL,1798344394361,1,1,NULL,NULL,NULL,NULL,1797739594361,1797739594361,2),
(2,'0a0b83e9-9d86-4a77-868c-efbaa8a4c5f8',1,1,'raised@nova.example',5,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,18,0x964C6974CE09D8D5DA34AE44D6D95936BAC6833077DA1AB08C9E64FC3F31DD7F,NULL,1798344394449,17,17,NULL,1798344394449,NULL,NULL,1797739594449,1797739594449,0),
(3,'582dbb9a-4736-4933-893e-8ae9e6c76fb1',1,1,'puppet@nova.example',2,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,20,NULL,NULL,1798344394779,17,17,NULL,1798344394779,1797739594792,NULL,1797739594779,1797739594792,0),
(4,'bb6706e5-af82-4744-b169-25ced54b35ec',1,1,'by-key@nova.example',2,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,23,0x9A8C9DA9EBDA13CD494C2B9CC764F1EC4CE8031A501AD9015514B8C6519552F4,0x07269C6AD6427E0C3C5D1BE2DA1C771D5B2E911DB42DEC2E1E0EF5A6B4F6E791,1798344395455,-1,-1,NULL,1798344395455,NULL,NULL,1797739595455,1797739595455,0),
(5,'859864e7-02ed-4490-9eec-b4830b6f0c7f',1,1,'pushed@nova.example',2,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,24,0x0EBCCA1F24F330C315107784DED129BFEB4206614E813E4AB8C775A21C474032,NULL,1798344395624,-1,-1,NULL,1798344395624,NULL,NULL,1797739595624,1797739595624,0),
(6,'5c9feae0-dbdd-46ad-b359-b4296cd60bc4',1,1,'paused@nova.example',2,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,25,NULL,NULL,1798344395648,-1,-1,NULL,1798344395648,1797739595757,NULL,1797739595648,1797739595757,0),
(7,'3f396b46-f115-4aa1-b368-647e339758fa',1,1,'deleted@nova.example',2,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,26,NULL,NULL,1798344395665,-1,-1,-1,1798344395665,NULL,1797739595898,1797739595665,1797739595898,0),
(8,'9ad87d4f-1f13-47a4-9377-f356adab3b20',1,1,'passwordless@nova.example',2,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,29,NULL,NULL,1798344397271,1,1,NULL,1798344397271,1797739597481,NULL,1797739597271,1797739597481,0),
(9,'a43568cf-1e0b-47fe-86c6-9134d8f48185',2,1,'federated@nova.example',2,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,33,NULL,NULL,1798344398876,32,32,NULL,1798344398876,1797739598944,NULL,1797739598876,1797739598944,0),
(10,'2549a980-a844-4f51-9835-eb1fe060b455',1,1,'staff-mailed@nova.example',2,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,35,0xB50976DFB3C3330EBEAF668025E0A872FC385DCE58419EA465800D37D8F48ED9,0x817AC67A20CB567D7BEC664513D30BDDBD449CF48C98A12A41B8ED32439F77ED,1798344399668,1,1,NULL,1798344399668,NULL,NULL,1797739599668,1797739599668,0),
(11,'f0416f05-434b-41a5-a842-014a0fa25f2d',1,1,'staff-shown@nova.example',2,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,36,0xC51C4B7BD83D05925C44D387BC579AEFC3EE6E15A7A9A78745955DBE3E32AFF5,0x882D8C28C68EFA4F8969E05C11984E609909DB1F4D10662D8419EDF38451F0D7,1798344399921,1,1,NULL,1798344399921,NULL,NULL,1797739599921,1797739599921,0),
(12,'ddd627a3-e0a9-4ad3-8ca5-1b9d1f9cd811',1,2,'team@nova.example',4,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,0x304AA8C3876B6C23AECF35A0B4A8EF7F5667C667019DD3730A6D5575B378FC65,NULL,1798344399944,1,1,NULL,1798344399944,NULL,NULL,1797739599944,1797739599944,0),
(13,'45422d9e-0809-477d-ad18-4defcca57dca',1,2,'withdrawn@nova.example',4,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1798344400116,1,1,1,1798344400116,NULL,1797739600330,1797739600116,1797739600330,0),
(14,'d4314477-8269-4135-bb33-ee643c902939',1,3,'branch-admin@nova.example',3,'','+14155550101','Branch-Admin',NULL,2,1,2,2,7,0,0,0,NULL,NULL,37,NULL,NULL,1798344400333,1,1,NULL,NULL,1797739600556,NULL,1797739600333,1797739600556,0),
(15,'d94d172f-69d3-4a38-9e43-8d86810bdf18',1,3,'rule@nova.example',2,'','+14155550102','Rule',NULL,3,0,0,0,0,1,7.5,100,NULL,NULL,NULL,0xC86A4A536AE7E33A3D99118A362BC9684456CB7954E3CD303CCFC71B674058DF,NULL,1798344400680,37,37,NULL,4086539999999,NULL,NULL,1797739600680,1797739600680,0),
(16,'fa5a9d6e-cd39-4f71-9656-a1ee2cb0ca00',1,3,'outsider@nova.example',2,'','+14155550103','Outsider',NULL,2,0,0,0,0,0,0,0,NULL,NULL,38,NULL,NULL,1798344400811,1,1,NULL,NULL,1797739600974,NULL,1797739600811,1797739600974,0),
(17,'8bb901ec-586d-4e4c-b6f7-e3b41f849484',1,2,'luna-owner@nova.example',1,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,40,NULL,NULL,1798344401184,1,1,NULL,1798344401184,1797739601432,NULL,1797739601184,1797739601432,0),
(18,'edb8bcfa-f5c3-45a4-9f7a-9e5fb8e11cbf',5,2,'vega-invitee@nova.example',1,'',NULL,NULL,NULL,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,0xA10CA835CAD670587AABC7CE4C04B3588DF16B85A47C6C7BBB6B29EAE980B8D3,NULL,1800331609473,41,41,NULL,1800331609473,NULL,NULL,1797739609473,1797739609473,0);
/*!40000 ALTER TABLE `invitation` ENABLE KEYS */;

--
-- Table structure for table `invitation_backer`
--

DROP TABLE IF EXISTS `invitation_backer`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `invitation_backer` (
  `invitation_id` bigint(20) NOT NULL,
  `member_id` bigint(20) NOT NULL,
  `could_offer` tinyint(1) NOT NULL COMMENT 'all of it, when it was last raised',
  PRIMARY KEY (`invitation_id`,`member_id`),
  KEY `by_member` (`member_id`),
  CONSTRAINT `invitation_backer_ibfk_1` FOREIGN KEY (`invitation_id`) REFERENCES `invitation` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `invitation_backer`
--

/*!40000 ALTER TABLE `invitation_backer` DISABLE KEYS */;
INSERT INTO `invitation_backer` VALUES
(2,17,0),
(2,19,1),
(5,-1,1);
/*!40000 ALTER TABLE `invitation_backer` ENABLE KEYS */;

--
-- Table structure for table `key_use`
--

DROP TABLE IF EXISTS `key_use`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `key_use` (
  `key_id` tinyint(3) unsigned NOT NULL,
  `seen_at` bigint(20) NOT NULL,
  PRIMARY KEY (`key_id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `key_use`
--

/*!40000 ALTER TABLE `key_use` DISABLE KEYS */;
INSERT INTO `key_use` VALUES
(1,1797739561580),
(2,1797739592047),
(3,1797739608574);
/*!40000 ALTER TABLE `key_use` ENABLE KEYS */;

--
-- Table structure for table `local_expiry`
--

DROP TABLE IF EXISTS `local_expiry`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `local_expiry` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenant_id` bigint(20) NOT NULL,
  `at` bigint(20) NOT NULL,
  `time_zone` varchar(64) NOT NULL,
  `local_time` varchar(32) DEFAULT NULL COMMENT 'NULL if it may be the end of a day by the rules of ICU',
  `moves_to` bigint(20) DEFAULT NULL COMMENT 'only within a transaction',
  PRIMARY KEY (`id`),
  KEY `by_instant` (`tenant_id`,`at`),
  CONSTRAINT `local_expiry_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `local_expiry`
--

/*!40000 ALTER TABLE `local_expiry` DISABLE KEYS */;
INSERT INTO `local_expiry` VALUES
(1,1,4086539999999,'Europe/Rome','2099-06-30',NULL);
/*!40000 ALTER TABLE `local_expiry` ENABLE KEYS */;

--
-- Table structure for table `lockout`
--

DROP TABLE IF EXISTS `lockout`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `lockout` (
  `kind` tinyint(4) NOT NULL COMMENT '1 password, 2 one-time code, 3 a name with no account, 4 reset mails',
  `subject` bigint(20) NOT NULL COMMENT 'an account id, or a keyed digest of the name',
  `failures` int(11) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`kind`,`subject`),
  KEY `expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `lockout`
--

/*!40000 ALTER TABLE `lockout` DISABLE KEYS */;
INSERT INTO `lockout` VALUES
(1,9,5,1797741393092),
(3,-8494471047610722582,5,1797741401713),
(4,13,1,1797825993680),
(4,17,1,1797826009487),
(4,23,1,1797825995130),
(4,29,1,1797825996788);
/*!40000 ALTER TABLE `lockout` ENABLE KEYS */;

--
-- Table structure for table `login`
--

DROP TABLE IF EXISTS `login`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `login` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `account_id` bigint(20) NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `ip_address` varchar(64) NOT NULL,
  `user_agent` varchar(255) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `refreshed_at` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `ended_at` bigint(20) DEFAULT NULL,
  `has_two_factors` tinyint(1) NOT NULL DEFAULT 0 COMMENT 'shown in another way than with a password and a code',
  `is_upstream` tinyint(1) NOT NULL DEFAULT 0,
  `upstream_auth_at` bigint(20) DEFAULT NULL COMMENT 'when the provider last asked, if it says',
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  KEY `account_id` (`account_id`,`ended_at`),
  KEY `expires_at` (`expires_at`),
  KEY `ended_at` (`ended_at`),
  CONSTRAINT `login_ibfk_1` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=30 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `login`
--

/*!40000 ALTER TABLE `login` DISABLE KEYS */;
INSERT INTO `login` VALUES
(1,'0816485f-c14f-445c-bb4c-e00905768921',1,1,'127.0.0.1','record',1797739561924,1797739561924,1798949161924,NULL,0,0,NULL),
(2,'4d72c6dd-7c3f-4d11-8ac0-ee03152681a4',1,1,'127.0.0.1','record',1797739592039,1797739592039,1798949192039,NULL,0,0,NULL),
(4,'be4d82d0-7922-42a3-89c5-17794518efac',14,1,'127.0.0.1','record',1797739593875,1797739593875,1798949193875,NULL,0,0,NULL),
(5,'cd0e7d94-7670-475f-9cce-f6bf476d4322',2,1,'127.0.0.1','record',1797739593992,1797739593992,1798949193992,NULL,0,0,NULL),
(6,'d175a842-99dc-4580-afce-fe8415c789df',15,1,'127.0.0.1','record',1797739594063,1797739594063,1798949194063,NULL,0,0,NULL),
(7,'3acdba96-446d-4516-9b97-204555d8e4ae',18,1,'127.0.0.1','record',1797739594331,1797739594331,1798949194331,NULL,0,0,NULL),
(8,'0081a5ba-43d4-440a-92b4-b83e7e1f3f25',20,1,'127.0.0.1','record',1797739594730,1797739594730,1798949194730,NULL,0,0,NULL),
(9,'92bccbc6-a976-48da-a068-527d8003fc50',22,1,'127.0.0.1','record',1797739594889,1797739594889,1798949194889,1797739609538,0,0,NULL),
(10,'f29a2523-677c-4512-a954-f4689884376b',23,1,'127.0.0.1','record',1797739595052,1797739595052,1798949195052,1797739595333,0,0,NULL),
(11,'0d23324d-5b72-4ede-a929-539489392638',26,1,'127.0.0.1','record',1797739595757,1797739595757,1798949195757,1797739595893,0,0,NULL),
(12,'67f6f55e-db78-4dff-ab3c-96d45e0c7f25',28,1,'127.0.0.1','record',1797739596016,1797739596016,1798949196016,NULL,1,0,NULL),
(13,'d1b37924-3bfb-40a0-a63d-d1c4d0c401c1',28,1,'127.0.0.1','record',1797739596151,1797739596151,1798949196151,NULL,1,0,NULL),
(14,'ac53ae6f-6834-4278-9b53-c66c89ea2a1c',29,1,'127.0.0.1','record',1797739596704,1797739596704,1798949196704,1797739597226,1,0,NULL),
(15,'50729f9b-1e49-48b4-802b-0079788bf315',30,1,'127.0.0.1','record',1797739597481,1797739597481,1798949197481,NULL,1,0,NULL),
(16,'e3de5bbe-2109-476d-a2ad-5c05c56c2bd7',31,1,'127.0.0.1','record',1797739597556,1797739597556,1798949197556,NULL,0,0,NULL),
(17,'dced5ccb-c525-4aea-8eac-298fbb826050',32,1,'127.0.0.1','record',1797739598686,1797739598686,1798949198686,NULL,1,1,1700000000000),
(18,'6d233abd-2ee5-4572-8c2a-73fd49b3f055',33,2,'127.0.0.1','record',1797739598771,1797739598771,1798949198771,NULL,0,0,NULL),
(19,'d9ac2b08-4623-4266-9312-f67bd2a6b1bc',34,2,'127.0.0.1','record',1797739598944,1797739598944,1798949198944,NULL,1,1,NULL),
(20,'86a563ff-cbc1-497a-ad2c-9cce2c4300fb',35,3,'127.0.0.1','record',1797739599053,1797739599053,1798949199053,NULL,0,0,NULL),
(21,'07769227-2431-4341-b504-727c6d5417b7',35,3,'127.0.0.1','record',1797739599268,1797739599268,1798949199268,NULL,0,1,NULL),
(22,'da374921-9bbd-4ae1-98cc-b6166f5cc6e3',38,1,'127.0.0.1','record',1797739600626,1797739600626,1798949200626,NULL,0,0,NULL),
(23,'54ed4902-f7fc-452c-b80f-9596357f37f6',40,4,'127.0.0.1','record',1797739601040,1797739601040,1798949201040,NULL,0,0,NULL),
(24,'2c9336d2-df5c-45a8-bc7d-a62a01f3c79d',15,1,'127.0.0.1','record',1797739601748,1797739601786,1798949201786,NULL,0,0,NULL),
(25,'a590407b-6f01-4aea-a28d-322fa0a139ce',41,5,'127.0.0.1','record',1797739601892,1797739601892,1797782801892,NULL,0,0,NULL),
(26,'e395320e-7bb6-42ee-b0bb-46b3a4741ce9',15,1,'127.0.0.1','record',1797739608852,1797739608852,1798949208852,1797739608905,0,0,NULL),
(27,'af49c5fe-f85d-4dce-8fbf-6da5d04f5302',40,4,'127.0.0.1','record',1797739609354,1797739609354,1798949209354,NULL,0,0,NULL),
(28,'117c420c-33b6-47c4-891f-40d22cf9f2bd',41,5,'127.0.0.1','record',1797739609410,1797739609410,1797782809410,NULL,0,0,NULL),
(29,'6851dd65-0efa-4525-b0b6-f9284789a14e',1,1,'127.0.0.1','record',1797739609556,1797739609556,1798949209556,NULL,0,0,NULL);
/*!40000 ALTER TABLE `login` ENABLE KEYS */;

--
-- Table structure for table `mail_refresh_token`
--

DROP TABLE IF EXISTS `mail_refresh_token`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `mail_refresh_token` (
  `origin` char(64) NOT NULL COMMENT 'a digest of the token in the settings',
  `token` blob NOT NULL COMMENT 'its latest replacement, encrypted with a key made from the former',
  PRIMARY KEY (`origin`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `mail_refresh_token`
--

/*!40000 ALTER TABLE `mail_refresh_token` DISABLE KEYS */;
INSERT INTO `mail_refresh_token` VALUES
('ac6cda60eb0712e7a61da056dd4604894370d846583d716d07aa74993eed8d85',0x38285168BD068300F7769D25405C45788B094C7C433E6CC2F6409E09FCC3C896219153AB8A);
/*!40000 ALTER TABLE `mail_refresh_token` ENABLE KEYS */;

--
-- Table structure for table `member`
--

DROP TABLE IF EXISTS `member`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `member` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `account_id` bigint(20) NOT NULL,
  `email` varchar(254) NOT NULL COMMENT 'a copy of the account''s, to sort by',
  `first_name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
  `last_name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
  `second_last_name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
  `full_name` varchar(302) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
  `phone` varchar(32) NOT NULL,
  `search_text` varbinary(2000) NOT NULL,
  `rank` tinyint(4) NOT NULL COMMENT '1 viewer, 2 operator, 3 manager, 4 admin, 5 owner',
  `status` tinyint(4) NOT NULL COMMENT '1 invited, 2 awaiting approval, 3 active, 4 suspended, 5 disabled',
  `unit_id` bigint(20) DEFAULT NULL COMMENT 'their home',
  `level` tinyint(4) NOT NULL COMMENT '0 none, or a unit type',
  `manager_type` tinyint(4) NOT NULL COMMENT '0 none, 1 of a branch, 2 branch admin, 3 standalone',
  `visibility` tinyint(4) NOT NULL COMMENT '0 by rank, 1 sales, 2 manager, 3 admin',
  `capabilities` int(11) NOT NULL COMMENT 'bits, as in src/store/terms.h',
  `has_commission` tinyint(1) NOT NULL,
  `commission_rate` double NOT NULL,
  `commission_priority` int(11) NOT NULL,
  `commission_note` varchar(2000) DEFAULT NULL,
  `line_id` varchar(255) DEFAULT NULL,
  `external_subject` varchar(255) DEFAULT NULL COMMENT 'their id at the tenant''s trusted issuer',
  `professional_id` bigint(20) DEFAULT NULL,
  `erased_at` bigint(20) DEFAULT NULL,
  `created_by` bigint(20) DEFAULT NULL,
  `invited_at` bigint(20) DEFAULT NULL,
  `activated_at` bigint(20) DEFAULT NULL,
  `deactivated_at` bigint(20) DEFAULT NULL,
  `last_login_at` bigint(20) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  `updated_at` bigint(20) NOT NULL,
  `start_date` char(10) DEFAULT NULL,
  `leave_date` char(10) DEFAULT NULL COMMENT 'the last day with access',
  `starts_at` bigint(20) DEFAULT NULL,
  `leaves_at` bigint(20) DEFAULT NULL COMMENT 'NULL once they have been seen off',
  `external_issuer` varchar(255) DEFAULT NULL COMMENT 'whose subject that is; NULL for the one trusted now',
  `job_title` varchar(100) DEFAULT NULL,
  `employee_number` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_as_ci DEFAULT NULL,
  `manager_uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL COMMENT 'not the id, so that a list needs no join to show it',
  `birthday` char(10) DEFAULT NULL,
  `bio` varchar(500) DEFAULT NULL,
  `language` varchar(8) DEFAULT NULL,
  `time_zone` varchar(64) DEFAULT NULL,
  `theme` varchar(8) DEFAULT NULL,
  `time_format` varchar(8) DEFAULT NULL,
  `photo_tag` varchar(16) DEFAULT NULL COMMENT 'changes with the photo',
  `limits` int(11) NOT NULL DEFAULT 0 COMMENT 'bits, as in src/store/terms.h',
  `status_reason` varchar(255) DEFAULT NULL COMMENT 'why they are suspended or disabled',
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  UNIQUE KEY `by_account` (`account_id`,`tenant_id`),
  UNIQUE KEY `by_subject` (`tenant_id`,`external_subject`),
  UNIQUE KEY `by_employee_number` (`employee_number`,`tenant_id`),
  KEY `by_full_name` (`tenant_id`,`full_name`,`id`,`unit_id`,`level`,`rank`,`status`),
  KEY `by_created` (`tenant_id`,`created_at`,`id`,`unit_id`,`level`,`rank`,`status`),
  KEY `by_first_name` (`tenant_id`,`first_name`,`id`,`unit_id`,`level`,`rank`,`status`),
  KEY `by_last_name` (`tenant_id`,`last_name`,`id`,`unit_id`,`level`,`rank`,`status`),
  KEY `by_email` (`tenant_id`,`email`,`id`,`unit_id`,`level`,`rank`,`status`),
  KEY `by_last_login` (`tenant_id`,`last_login_at`,`id`,`unit_id`,`level`,`rank`,`status`),
  KEY `by_unit` (`tenant_id`,`unit_id`,`created_at`,`id`,`level`,`rank`,`status`),
  KEY `by_level` (`tenant_id`,`level`,`created_at`,`id`),
  KEY `by_rank` (`tenant_id`,`rank`,`full_name`,`id`),
  KEY `by_status` (`tenant_id`,`status`,`full_name`,`id`),
  KEY `by_tenant` (`tenant_id`,`id`),
  KEY `by_leaving` (`leaves_at`),
  KEY `by_manager` (`manager_uuid`),
  KEY `by_absence` (`tenant_id`,`status`,`erased_at`,`activated_at`),
  CONSTRAINT `member_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`),
  CONSTRAINT `member_ibfk_2` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=61 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `member`
--

/*!40000 ALTER TABLE `member` DISABLE KEYS */;
INSERT INTO `member` VALUES
(1,'a1f9003f-92ae-4bfc-bac7-633f030ac004',1,1,'owner@nova.example','Owner','','','Owner','',0x6F776E65720A6E6F76612E6F776E65722E33360A6F776E6572406E6F76612E6578616D706C650A,5,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797739561867,NULL,1797739609556,1797739561867,1797739561867,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(2,'9049cef7-93d8-4540-ac69-893bb7c66ec9',1,2,'nurse@nova.example','José 😀','Ñúñez','','José 😀 Ñúñez','',0x6A6F736520F09F9880206E756E657A0A6E757273650A6E75727365406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739592231,NULL,1797739593992,1797739592147,1797739592231,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(3,'29d6edbc-b035-4455-a29c-58af641e6b0c',1,3,'waiting@nova.example','Waiting','Test','','Waiting Test','',0x77616974696E6720746573740A77616974696E670A77616974696E67406E6F76612E6578616D706C650A,2,2,4,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,NULL,NULL,NULL,1797739592286,1797739592286,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(4,'77c8a482-f50b-4d7b-bf75-602318b5ecca',1,4,'suspended@nova.example','Suspended','Test','','Suspended Test','',0x73757370656E64656420746573740A73757370656E6465640A73757370656E646564406E6F76612E6578616D706C650A,2,4,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739592438,1797739592449,NULL,1797739592379,1797739592449,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(5,'ac2e3321-3c4f-4a48-a5d2-2b800cd558dd',1,5,'disabled@nova.example','Disabled','Test','','Disabled Test','',0x64697361626C656420746573740A64697361626C65640A64697361626C6564406E6F76612E6578616D706C650A,2,5,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739592517,1797739592528,NULL,1797739592467,1797739592528,NULL,'2099-06-30',NULL,4086540000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(6,'ba8357fe-0aec-4ea1-9806-a18eb4e3fd83',1,6,'leaver@nova.example','Leaver','Test','','Leaver Test','',0x6C656176657220746573740A6C65617665720A6C6561766572406E6F76612E6578616D706C650A,2,5,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739592643,1797739592645,NULL,1797739592532,1797739592645,'2019-01-07','2020-03-31',1546815600000,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(7,'0622de32-ea10-4f87-bc09-8669d2304d72',1,8,'0622de32-ea10-4f87-bc09-8669d2304d72@erased.invalid','Erased','','','Erased','',0x6572617365640A6572617365642D30363232646533322D656131302D346638372D626330392D3836363964323330346437320A30363232646533322D656131302D346638372D626330392D383636396432333034643732406572617365642E696E76616C69640A,2,5,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,1797739592787,1,NULL,1797739592742,1797739592780,1797739592752,1797739592668,1797739592787,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(8,'da972441-4051-4a3f-a2ae-acfb159daaff',1,9,'locked@nova.example','Locked','Test','','Locked Test','',0x6C6F636B656420746573740A6C6F636B65640A6C6F636B6564406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739592872,NULL,NULL,1797739592810,1797739592872,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(9,'79c39250-3af8-4494-8ba0-46cfd483561d',1,10,'bcrypt@nova.example','Old','Hash','','Old Hash','',0x6F6C6420686173680A6263727970740A626372797074406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739593270,NULL,NULL,1797739593270,1797739593270,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(10,'8fca025c-8a03-42b8-a45e-6d4ae1bd2e6f',1,11,'unmailed@nova.example','Never','Mailed','','Never Mailed','',0x6E65766572206D61696C65640A756E6D61696C65640A756E6D61696C6564406E6F76612E6578616D706C650A,2,1,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,1797739593270,NULL,NULL,NULL,1797739593270,1797739593270,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(11,'9dcb1600-066c-4ace-b17a-8b5e5055b04d',1,12,'generated@nova.example','Generated','Test','','Generated Test','',0x67656E65726174656420746573740A6E6F76612E67746573742E30310A67656E657261746564406E6F76612E6578616D706C650A,1,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739593475,NULL,NULL,1797739593475,1797739593475,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(12,'e57843f4-4ad5-4b11-bb43-594246a79829',1,13,'forgetful@nova.example','Forgetful','Test','','Forgetful Test','',0x666F7267657466756C20746573740A666F7267657466756C0A666F7267657466756C406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739593676,NULL,NULL,1797739593624,1797739593676,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(13,'1ddaa0c1-73e7-42fe-93ea-0640961753f9',1,14,'totp@nova.example','Totp','Test','','Totp Test','',0x746F747020746573740A746F74700A746F7470406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739593871,NULL,1797739593875,1797739593835,1797739593871,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(14,'98309f06-40f5-49f2-a985-41fe584767fb',1,15,'profiled@nova.example','Profiled','Test','','Profiled Test','',0x70726F66696C656420746573740A70726F66696C65640A70726F66696C6564406E6F76612E6578616D706C650A0A617263686976697374,2,3,5,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739594052,NULL,1797739608852,1797739594020,1797739594100,NULL,NULL,NULL,NULL,NULL,'Archivist','É-0042','9049cef7-93d8-4540-ac69-893bb7c66ec9','1984-02-29','Keeps <everything> & \'more\'.','pt','Asia/Tokyo','dark','12h','a32393543759cd58',0,NULL),
(15,'2094ae27-6ae3-4ad0-9803-fb0b67c9308c',1,16,'benched@nova.example','Benched','Test','','Benched Test','',0x62656E6368656420746573740A62656E636865640A62656E63686564406E6F76612E6578616D706C650A,2,4,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739594174,1797739594181,NULL,1797739594133,1797739594181,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'Badge lost'),
(16,'e57ae90c-6eef-46fd-b6e7-d18b49321287',1,17,'rehired@nova.example','Rehired','Test','','Rehired Test','',0x7265686972656420746573740A726568697265640A72656869726564406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739594250,NULL,NULL,1797739594192,1797739594250,'2023-01-09',NULL,1673218800000,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(17,'45907755-41c7-4e9c-b5a2-c8a2a507796b',1,18,'limited@nova.example','Limited','Test','','Limited Test','',0x6C696D6974656420746573740A6C696D697465640A6C696D69746564406E6F76612E6578616D706C650A,4,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739594313,NULL,1797739594331,1797739594268,1797739594321,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL),
(18,'32254186-87b7-4ed5-8670-855135edda0f',1,19,'raised@nova.example','','','','','',0x0A7261697365640A726169736564406E6F76612E6578616D706C650A,5,1,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,17,1797739594449,NULL,NULL,NULL,1797739594449,1797739594772,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(19,'c593302a-17a8-4aae-a4f7-1563709b5f7e',1,20,'raiser@nova.example','Raiser','Test','','Raiser Test','',0x72616973657220746573740A7261697365720A726169736572406E6F76612E6578616D706C650A,5,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739594721,NULL,1797739594730,1797739594681,1797739594724,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(20,'397219af-246e-48b8-8fb7-5ac8845fc8c5',1,21,'puppet@nova.example','','','','','',0x0A7075707065740A707570706574406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,1,NULL,17,1797739594779,1797739594792,NULL,NULL,1797739594779,1797739594792,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(21,'74fdd45f-3198-4145-80b1-60f747b166e2',1,22,'noticed@nova.example','Noticed','Test','','Noticed Test','',0x6E6F746963656420746573740A6E6F74696365640A6E6F7469636564406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739594884,NULL,1797739594889,1797739594833,1797739594884,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(22,'0925b5ad-fb70-4465-8e1d-4120b1ebc028',1,23,'unproven@nova.example','Unproven','Test','','Unproven Test','',0x756E70726F76656E20746573740A756E70726F76656E0A756E70726F76656E406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739595032,NULL,1797739595052,1797739594981,1797739595032,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(23,'cf9d47be-b2a5-4b8d-b015-efd1b612e02a',1,24,'by-key@nova.example','','','','','',0x0A62792D6B65790A62792D6B6579406E6F76612E6578616D706C650A,2,1,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,-1,1797739595455,NULL,NULL,NULL,1797739595455,1797739595455,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(24,'3d0b184a-308f-4e22-8e15-c48e7350af7c',1,25,'pushed@nova.example','Pushed','Scim','','Pushed Scim','',0x707573686564207363696D0A7075736865640A707573686564406E6F76612E6578616D706C650A0A6865616420636C65726B,2,1,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,-1,1797739595624,NULL,NULL,NULL,1797739595624,1797739595889,NULL,NULL,NULL,NULL,NULL,'Head clerk',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(25,'1b9c72d4-6ac2-4e2c-92ee-dd10a5b08595',1,26,'paused@nova.example','Paused','Scim','','Paused Scim','',0x706175736564207363696D0A7061757365640A706175736564406E6F76612E6578616D706C650A0A636C65726B,2,5,2,1,0,0,0,0,0,0,NULL,NULL,NULL,2,NULL,-1,1797739595648,1797739595757,1797739595893,1797739595757,1797739595648,1797739595893,NULL,NULL,NULL,NULL,NULL,'Clerk',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(26,'97680071-1f2e-40c4-a64d-ae5effe711a4',1,27,'deleted@nova.example','Deleted','Scim','','Deleted Scim','',0x64656C65746564207363696D0A64656C657465640A64656C65746564406E6F76612E6578616D706C650A0A636C65726B,2,5,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,-1,1797739595665,NULL,1797739595898,NULL,1797739595665,1797739595898,NULL,NULL,NULL,NULL,NULL,'Clerk',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(27,'756d6c6b-b227-45dc-85b5-c5dd20b99a50',1,28,'keyholder@nova.example','Keyholder','Test','','Keyholder Test','',0x6B6579686F6C64657220746573740A6B6579686F6C6465720A6B6579686F6C646572406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739595996,NULL,1797739596151,1797739595946,1797739595996,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(28,'6529da91-3e57-4b17-9776-fa0bdf2a506a',1,29,'doubted@nova.example','Doubted','Test','','Doubted Test','',0x646F756274656420746573740A646F75627465640A646F7562746564406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739596700,NULL,1797739596704,1797739596629,1797739596700,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(29,'44ede181-b613-42c6-8979-3389689d0373',1,30,'passwordless@nova.example','Passwordless','','','Passwordless','',0x70617373776F72646C6573730A70617373776F72646C6573730A70617373776F72646C657373406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,3,NULL,1,1797739597271,1797739597481,NULL,1797739597481,1797739597271,1797739597481,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(30,'b4564ba8-78ac-4c70-b2c5-e2d047673396',1,31,'visitor@nova.example','Visitor','Test','','Visitor Test','',0x76697369746F7220746573740A76697369746F720A76697369746F72406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739597540,NULL,1797739597556,1797739597502,1797739597540,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(31,'a847a9a5-6a4e-424c-8e49-75c405bb3712',1,32,'linked@nova.example','Linked','Test','','Linked Test','',0x6C696E6B656420746573740A6C696E6B65640A6C696E6B6564406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739598673,NULL,1797739598686,1797739598602,1797739598673,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(32,'4f386c14-2826-4497-8b30-ecdd91c8332b',2,33,'sole-owner@nova.example','Owner','','','Owner','',0x6F776E65720A736F6C652E6F776E65722E38350A736F6C652D6F776E6572406E6F76612E6578616D706C650A,5,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797739598715,NULL,1797739598771,1797739598715,1797739598715,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(33,'a7f33d9e-26a4-4bda-b389-011578e97d13',2,34,'federated@nova.example','','','','','',0x0A6665646572617465640A666564657261746564406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,4,NULL,32,1797739598876,1797739598944,NULL,1797739598944,1797739598876,1797739598944,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(34,'701c7315-eee1-47ce-91e3-58af7152bcbe',3,35,'mira-owner@nova.example','Owner','','','Owner','',0x6F776E65720A6D6972612E6F776E65722E33320A6D6972612D6F776E6572406E6F76612E6578616D706C650A,5,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797739598997,NULL,1797739599268,1797739598997,1797739598997,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(35,'2594d8a7-ebaa-44b2-99cb-325786c0dd83',1,36,'staff-mailed@nova.example','','','','','',0x0A73746166662D6D61696C65640A73746166662D6D61696C6564406E6F76612E6578616D706C650A,2,1,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,1797739599668,NULL,NULL,NULL,1797739599668,1797739599668,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(36,'8fc0a84b-f2fa-480e-8cb2-1a21a2746455',1,37,'staff-shown@nova.example','','','','','',0x0A73746166662D73686F776E0A73746166662D73686F776E406E6F76612E6578616D706C650A,2,1,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,1797739599921,NULL,NULL,NULL,1797739599921,1797739599921,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(37,'2fe55c8d-99a0-4635-9731-6191a9f75542',1,38,'branch-admin@nova.example','Branch-Admin','','','Branch-Admin','+14155550101',0x6272616E63682D61646D696E0A6272616E63682D61646D696E0A6272616E63682D61646D696E406E6F76612E6578616D706C650A2B3134313535353530313031,3,3,2,1,2,2,7,0,0,0,NULL,NULL,NULL,5,NULL,1,1797739600333,1797739600556,NULL,1797739600626,1797739600556,1797739600556,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(38,'ad2d7ac2-3add-4a78-8a0d-b3453944a133',1,39,'outsider@nova.example','Outsider','','','Outsider','+14155550103',0x6F757473696465720A6F757473696465720A6F75747369646572406E6F76612E6578616D706C650A2B3134313535353530313033,2,3,2,1,0,0,0,0,0,0,NULL,NULL,'outside-1',6,NULL,1,1797739600811,1797739600974,NULL,NULL,1797739600974,1797739600974,NULL,NULL,NULL,NULL,'https://issuer.example/auth/v1',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(39,'de1a6016-7848-486f-803c-2bd16589a2ad',4,40,'luna-owner@nova.example','Owner','','','Owner','',0x6F776E65720A6C756E612E6F776E65722E32330A6C756E612D6F776E6572406E6F76612E6578616D706C650A,5,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797739600997,NULL,1797739609354,1797739600997,1797739600997,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(40,'35736c26-0140-455d-a29f-6a42f9d57fbd',1,40,'luna-owner@nova.example','Owner','','','Owner','',0x6F776E65720A6C756E612E6F776E65722E32330A6C756E612D6F776E6572406E6F76612E6578616D706C650A,1,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,7,NULL,1,1797739601184,1797739601432,NULL,NULL,1797739601432,1797739601432,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(41,'89de27da-e08c-494b-8265-6be567cded65',5,41,'vega-owner@nova.example','Owner','','','Owner','',0x6F776E65720A766567612E6F776E65722E33370A766567612D6F776E6572406E6F76612E6578616D706C650A,5,3,NULL,0,0,0,0,0,0,0,NULL,NULL,'outside-2',NULL,NULL,NULL,NULL,1797739601826,NULL,1797739609410,1797739601826,1797739601826,NULL,NULL,NULL,NULL,'https://issuer.example/auth/v1/vega',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(42,'f36cfcc5-9bb0-487c-aa3a-a031c516de69',5,42,'h0@nova.example','H','','','H','',0x680A68300A6830406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(43,'fab6d0b9-3bf1-4035-9dbe-f4b11715e5f7',5,43,'h1@nova.example','H','','','H','',0x680A68310A6831406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(44,'b9ce4a33-3253-461d-a00d-d3302ba6900b',5,44,'h2@nova.example','H','','','H','',0x680A68320A6832406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(45,'4fff0358-b593-4cae-8840-009bd4207f32',5,45,'h3@nova.example','H','','','H','',0x680A68330A6833406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(46,'2d67e926-8173-4e2b-baea-583862a588a8',5,46,'h4@nova.example','H','','','H','',0x680A68340A6834406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(47,'053019f1-7ee0-4455-9702-82279ef9d66f',5,47,'h5@nova.example','H','','','H','',0x680A68350A6835406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(48,'8032e5f1-1ab1-46d2-bcd6-86b5bed0aad9',5,48,'h6@nova.example','H','','','H','',0x680A68360A6836406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(49,'2deee617-3967-4744-abf3-86251a6c3037',5,49,'h7@nova.example','H','','','H','',0x680A68370A6837406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(50,'25e72185-a2c1-4128-81df-8c31ac105e4b',5,50,'h8@nova.example','H','','','H','',0x680A68380A6838406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(51,'c16a2273-9fd2-479c-8a00-3687e4679c70',5,51,'h9@nova.example','H','','','H','',0x680A68390A6839406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(52,'fc618692-80d2-4a14-b7eb-4001a1c5c872',5,52,'h10@nova.example','H','','','H','',0x680A6831300A683130406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(53,'fe6cbcd0-deba-4908-8334-91604e6f9d96',5,53,'h11@nova.example','H','','','H','',0x680A6831310A683131406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(54,'def47cd2-2d2d-46bc-ac20-2ddc9932c538',5,54,'h12@nova.example','H','','','H','',0x680A6831320A683132406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(55,'87d4c2d7-9615-4e9d-8964-e01382312908',5,55,'h13@nova.example','H','','','H','',0x680A6831330A683133406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(56,'5f104f6f-eef3-4cae-a14c-9413ae933a01',5,56,'h14@nova.example','H','','','H','',0x680A6831340A683134406E6F76612E6578616D706C650A,2,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,NULL,1797739603072,NULL,NULL,1797739603072,1797739603072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(57,'0eb9db9d-5f58-44d9-bd68-69d4c25459da',5,57,'gone@nova.example','Gone','','','Gone','',0x676F6E650A676F6E650A676F6E65406E6F76612E6578616D706C650A,2,5,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,41,1797739603072,NULL,1797739603320,NULL,1797739603072,1797739603320,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(58,'be46a4f6-08ed-4ea7-a83c-1490a44caec6',1,58,'starter@nova.example','Starter','Test','','Starter Test','',0x7374617274657220746573740A737461727465720A73746172746572406E6F76612E6578616D706C650A,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739603753,NULL,NULL,1797739603717,1797739603761,'2099-06-30',NULL,4086453600000,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(59,'bd3c871b-8fcc-46c5-a9f6-80ff6ad2a5de',1,59,'temp@nova.example','Temp','Test','','Temp Test','',0x74656D7020746573740A74656D700A74656D70406E6F76612E6578616D706C650A0A717565756564,2,3,2,1,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739603799,NULL,NULL,1797739603767,1797739608627,NULL,NULL,NULL,NULL,NULL,'Queued',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL),
(60,'2ba19dea-e238-424c-b59a-274f717ad550',1,60,'queued@nova.example','Queued','Test','','Queued Test','',0x71756575656420746573740A6E6F76612E71746573742E30310A717565756564406E6F76612E6578616D706C650A,1,3,NULL,0,0,0,0,0,0,0,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739609313,NULL,NULL,1797739609313,1797739609313,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL);
/*!40000 ALTER TABLE `member` ENABLE KEYS */;

--
-- Table structure for table `member_count`
--

DROP TABLE IF EXISTS `member_count`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `member_count` (
  `tenant_id` bigint(20) NOT NULL,
  `role_id` bigint(20) NOT NULL COMMENT '0 for all members',
  `unit_id` bigint(20) NOT NULL COMMENT '0 for none, -1 for the whole tenant',
  `level` tinyint(4) NOT NULL,
  `rank` tinyint(4) NOT NULL,
  `status` tinyint(4) NOT NULL,
  `members` bigint(20) NOT NULL,
  PRIMARY KEY (`tenant_id`,`role_id`,`unit_id`,`level`,`rank`,`status`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `member_count`
--

/*!40000 ALTER TABLE `member_count` DISABLE KEYS */;
INSERT INTO `member_count` VALUES
(1,0,-1,0,1,3,3),
(1,0,-1,0,2,1,3),
(1,0,-1,0,2,2,0),
(1,0,-1,0,2,3,3),
(1,0,-1,0,5,1,1),
(1,0,-1,0,5,3,1),
(1,0,-1,1,2,1,2),
(1,0,-1,1,2,2,1),
(1,0,-1,1,2,3,15),
(1,0,-1,1,2,4,2),
(1,0,-1,1,2,5,5),
(1,0,-1,1,3,3,1),
(1,0,-1,1,4,3,1),
(1,0,-1,1,5,3,1),
(1,0,0,0,1,3,3),
(1,0,0,0,2,1,3),
(1,0,0,0,2,3,2),
(1,0,0,0,5,1,1),
(1,0,0,0,5,3,1),
(1,0,2,1,2,1,2),
(1,0,2,1,2,2,0),
(1,0,2,1,2,3,15),
(1,0,2,1,2,4,2),
(1,0,2,1,2,5,5),
(1,0,2,1,3,3,1),
(1,0,2,1,4,3,1),
(1,0,2,1,5,3,1),
(1,0,4,1,2,2,1),
(1,0,5,0,2,2,0),
(1,0,5,0,2,3,1),
(1,4,-1,0,2,3,1),
(1,4,-1,1,2,1,1),
(1,4,-1,1,2,3,12),
(1,4,-1,1,2,4,2),
(1,4,-1,1,2,5,1),
(1,4,-1,1,4,3,1),
(1,4,-1,1,5,3,1),
(1,4,2,1,2,1,1),
(1,4,2,1,2,3,12),
(1,4,2,1,2,4,2),
(1,4,2,1,2,5,1),
(1,4,2,1,4,3,1),
(1,4,2,1,5,3,1),
(1,4,5,0,2,3,1),
(1,5,-1,1,2,3,2),
(1,5,2,1,2,3,2),
(1,6,-1,1,2,1,1),
(1,6,-1,1,2,3,0),
(1,6,-1,1,2,5,1),
(1,6,2,1,2,1,1),
(1,6,2,1,2,3,0),
(1,6,2,1,2,5,1),
(1,7,-1,1,2,3,1),
(1,7,2,1,2,3,1),
(2,0,-1,0,2,1,0),
(2,0,-1,0,2,3,1),
(2,0,-1,0,5,3,1),
(2,0,0,0,2,1,0),
(2,0,0,0,2,3,1),
(2,0,0,0,5,3,1),
(3,0,-1,0,5,3,1),
(3,0,0,0,5,3,1),
(4,0,-1,0,5,3,1),
(4,0,0,0,5,3,1),
(5,0,-1,0,2,1,0),
(5,0,-1,0,2,3,15),
(5,0,-1,0,2,5,1),
(5,0,-1,0,5,3,1),
(5,0,0,0,2,1,0),
(5,0,0,0,2,3,15),
(5,0,0,0,2,5,1),
(5,0,0,0,5,3,1);
/*!40000 ALTER TABLE `member_count` ENABLE KEYS */;

--
-- Table structure for table `member_photo`
--

DROP TABLE IF EXISTS `member_photo`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `member_photo` (
  `member_id` bigint(20) NOT NULL,
  `content` mediumblob NOT NULL,
  PRIMARY KEY (`member_id`),
  CONSTRAINT `member_photo_ibfk_1` FOREIGN KEY (`member_id`) REFERENCES `member` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `member_photo`
--

/*!40000 ALTER TABLE `member_photo` DISABLE KEYS */;
INSERT INTO `member_photo` VALUES
(14,0x89504E470D0A1A0A0000000D4948445200000001000000010802000000907753DE0000000C49444154789C63382127070002B6010534A675AA0000000049454E44AE426082);
/*!40000 ALTER TABLE `member_photo` ENABLE KEYS */;

--
-- Table structure for table `member_spell`
--

DROP TABLE IF EXISTS `member_spell`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `member_spell` (
  `member_id` bigint(20) NOT NULL,
  `returned_at` bigint(20) NOT NULL,
  `started_at` bigint(20) NOT NULL,
  `ended_at` bigint(20) NOT NULL,
  PRIMARY KEY (`member_id`,`returned_at`),
  CONSTRAINT `member_spell_ibfk_1` FOREIGN KEY (`member_id`) REFERENCES `member` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `member_spell`
--

/*!40000 ALTER TABLE `member_spell` DISABLE KEYS */;
INSERT INTO `member_spell` VALUES
(16,1797739594250,1525212000000,1633003200000);
/*!40000 ALTER TABLE `member_spell` ENABLE KEYS */;

--
-- Table structure for table `member_suffix`
--

DROP TABLE IF EXISTS `member_suffix`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `member_suffix` (
  `tenant_id` bigint(20) NOT NULL,
  `suffix` varbinary(8) NOT NULL,
  `member_id` bigint(20) NOT NULL,
  PRIMARY KEY (`tenant_id`,`suffix`,`member_id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `member_suffix`
--

/*!40000 ALTER TABLE `member_suffix` DISABLE KEYS */;
INSERT INTO `member_suffix` VALUES
(1,0x0A,1),
(1,0x0A,2),
(1,0x0A,3),
(1,0x0A,4),
(1,0x0A,5),
(1,0x0A,6),
(1,0x0A,7),
(1,0x0A,8),
(1,0x0A,9),
(1,0x0A,10),
(1,0x0A,11),
(1,0x0A,12),
(1,0x0A,13),
(1,0x0A,15),
(1,0x0A,16),
(1,0x0A,17),
(1,0x0A,18),
(1,0x0A,19),
(1,0x0A,20),
(1,0x0A,21),
(1,0x0A,22),
(1,0x0A,23),
(1,0x0A,27),
(1,0x0A,28),
(1,0x0A,29),
(1,0x0A,30),
(1,0x0A,31),
(1,0x0A,35),
(1,0x0A,36),
(1,0x0A,40),
(1,0x0A,58),
(1,0x0A,60),
(1,0x0A0A617263686976,14),
(1,0x0A0A636C65726B,25),
(1,0x0A0A636C65726B,26),
(1,0x0A0A686561642063,24),
(1,0x0A0A717565756564,59),
(1,0x0A2B313431353535,37),
(1,0x0A2B313431353535,38),
(1,0x0A30363232646533,7),
(1,0x0A61726368697669,14),
(1,0x0A6263727970740A,9),
(1,0x0A62637279707440,9),
(1,0x0A62656E63686564,15),
(1,0x0A6272616E63682D,37),
(1,0x0A62792D6B65790A,23),
(1,0x0A62792D6B657940,23),
(1,0x0A636C65726B,25),
(1,0x0A636C65726B,26),
(1,0x0A64656C65746564,26),
(1,0x0A64697361626C65,5),
(1,0x0A646F7562746564,28),
(1,0x0A6572617365642D,7),
(1,0x0A666F7267657466,12),
(1,0x0A67656E65726174,11),
(1,0x0A6865616420636C,24),
(1,0x0A6B6579686F6C64,27),
(1,0x0A6C65617665720A,6),
(1,0x0A6C656176657240,6),
(1,0x0A6C696D69746564,17),
(1,0x0A6C696E6B65640A,31),
(1,0x0A6C696E6B656440,31),
(1,0x0A6C6F636B65640A,8),
(1,0x0A6C6F636B656440,8),
(1,0x0A6C756E612D6F77,40),
(1,0x0A6C756E612E6F77,40),
(1,0x0A6E6F7469636564,21),
(1,0x0A6E6F76612E6774,11),
(1,0x0A6E6F76612E6F77,1),
(1,0x0A6E6F76612E7174,60),
(1,0x0A6E757273650A6E,2),
(1,0x0A6E75727365406E,2),
(1,0x0A6F757473696465,38),
(1,0x0A6F776E6572406E,1),
(1,0x0A70617373776F72,29),
(1,0x0A7061757365640A,25),
(1,0x0A70617573656440,25),
(1,0x0A70726F66696C65,14),
(1,0x0A7075707065740A,20),
(1,0x0A70757070657440,20),
(1,0x0A7075736865640A,24),
(1,0x0A70757368656440,24),
(1,0x0A717565756564,59),
(1,0x0A71756575656440,60),
(1,0x0A7261697365640A,18),
(1,0x0A72616973656440,18),
(1,0x0A7261697365720A,19),
(1,0x0A72616973657240,19),
(1,0x0A72656869726564,16),
(1,0x0A73746166662D6D,35),
(1,0x0A73746166662D73,36),
(1,0x0A73746172746572,58),
(1,0x0A73757370656E64,4),
(1,0x0A74656D700A7465,59),
(1,0x0A74656D70406E6F,59),
(1,0x0A746F74700A746F,13),
(1,0x0A746F7470406E6F,13),
(1,0x0A756E6D61696C65,10),
(1,0x0A756E70726F7665,22),
(1,0x0A76697369746F72,30),
(1,0x0A77616974696E67,3),
(1,0x20636C65726B,24),
(1,0x20686173680A6263,9),
(1,0x206D61696C65640A,10),
(1,0x206E756E657A0A6E,2),
(1,0x207363696D0A6465,26),
(1,0x207363696D0A7061,25),
(1,0x207363696D0A7075,24),
(1,0x20746573740A6265,15),
(1,0x20746573740A6469,5),
(1,0x20746573740A646F,28),
(1,0x20746573740A666F,12),
(1,0x20746573740A6B65,27),
(1,0x20746573740A6C65,6),
(1,0x20746573740A6C69,17),
(1,0x20746573740A6C69,31),
(1,0x20746573740A6C6F,8),
(1,0x20746573740A6E6F,11),
(1,0x20746573740A6E6F,21),
(1,0x20746573740A6E6F,60),
(1,0x20746573740A7072,14),
(1,0x20746573740A7261,19),
(1,0x20746573740A7265,16),
(1,0x20746573740A7374,58),
(1,0x20746573740A7375,4),
(1,0x20746573740A7465,59),
(1,0x20746573740A746F,13),
(1,0x20746573740A756E,22),
(1,0x20746573740A7669,30),
(1,0x20746573740A7761,3),
(1,0x20F09F9880206E75,2),
(1,0x2B31343135353535,37),
(1,0x2B31343135353535,38),
(1,0x2D30363232646533,7),
(1,0x2D346638372D6263,7),
(1,0x2D38363639643233,7),
(1,0x2D61646D696E0A62,37),
(1,0x2D61646D696E406E,37),
(1,0x2D626330392D3836,7),
(1,0x2D656131302D3466,7),
(1,0x2D6B65790A62792D,23),
(1,0x2D6B6579406E6F76,23),
(1,0x2D6D61696C65640A,35),
(1,0x2D6D61696C656440,35),
(1,0x2D6F776E6572406E,40),
(1,0x2D73686F776E0A73,36),
(1,0x2D73686F776E406E,36),
(1,0x2E30310A67656E65,11),
(1,0x2E30310A71756575,60),
(1,0x2E32330A6C756E61,40),
(1,0x2E33360A6F776E65,1),
(1,0x2E6578616D706C65,1),
(1,0x2E6578616D706C65,2),
(1,0x2E6578616D706C65,3),
(1,0x2E6578616D706C65,4),
(1,0x2E6578616D706C65,5),
(1,0x2E6578616D706C65,6),
(1,0x2E6578616D706C65,8),
(1,0x2E6578616D706C65,9),
(1,0x2E6578616D706C65,10),
(1,0x2E6578616D706C65,11),
(1,0x2E6578616D706C65,12),
(1,0x2E6578616D706C65,13),
(1,0x2E6578616D706C65,14),
(1,0x2E6578616D706C65,15),
(1,0x2E6578616D706C65,16),
(1,0x2E6578616D706C65,17),
(1,0x2E6578616D706C65,18),
(1,0x2E6578616D706C65,19),
(1,0x2E6578616D706C65,20),
(1,0x2E6578616D706C65,21),
(1,0x2E6578616D706C65,22),
(1,0x2E6578616D706C65,23),
(1,0x2E6578616D706C65,24),
(1,0x2E6578616D706C65,25),
(1,0x2E6578616D706C65,26),
(1,0x2E6578616D706C65,27),
(1,0x2E6578616D706C65,28),
(1,0x2E6578616D706C65,29),
(1,0x2E6578616D706C65,30),
(1,0x2E6578616D706C65,31),
(1,0x2E6578616D706C65,35),
(1,0x2E6578616D706C65,36),
(1,0x2E6578616D706C65,37),
(1,0x2E6578616D706C65,38),
(1,0x2E6578616D706C65,40),
(1,0x2E6578616D706C65,58),
(1,0x2E6578616D706C65,59),
(1,0x2E6578616D706C65,60),
(1,0x2E67746573742E30,11),
(1,0x2E696E76616C6964,7),
(1,0x2E6F776E65722E32,40),
(1,0x2E6F776E65722E33,1),
(1,0x2E71746573742E30,60),
(1,0x302D346638372D62,7),
(1,0x3031,37),
(1,0x30310A67656E6572,11),
(1,0x30310A7175657565,60),
(1,0x30313031,37),
(1,0x30313033,38),
(1,0x3033,38),
(1,0x30346437320A3036,7),
(1,0x3034643732406572,7),
(1,0x3036323264653332,7),
(1,0x30392D3836363964,7),
(1,0x31,37),
(1,0x310A67656E657261,11),
(1,0x310A717565756564,60),
(1,0x31302D346638372D,7),
(1,0x313031,37),
(1,0x313033,38),
(1,0x3134313535353530,37),
(1,0x3134313535353530,38),
(1,0x3135353535303130,37),
(1,0x3135353535303130,38),
(1,0x320A303632326465,7),
(1,0x322D656131302D34,7),
(1,0x3232646533322D65,7),
(1,0x32330A6C756E612D,40),
(1,0x323330346437320A,7),
(1,0x3233303464373240,7),
(1,0x3240657261736564,7),
(1,0x32646533322D6561,7),
(1,0x33,38),
(1,0x330A6C756E612D6F,40),
(1,0x3330346437320A30,7),
(1,0x3330346437324065,7),
(1,0x33322D656131302D,7),
(1,0x33360A6F776E6572,1),
(1,0x3431353535353031,37),
(1,0x3431353535353031,38),
(1,0x346437320A303632,7),
(1,0x3464373240657261,7),
(1,0x346638372D626330,7),
(1,0x3530313031,37),
(1,0x3530313033,38),
(1,0x353530313031,37),
(1,0x353530313033,38),
(1,0x35353530313031,37),
(1,0x35353530313033,38),
(1,0x3535353530313031,37),
(1,0x3535353530313033,38),
(1,0x360A6F776E657240,1),
(1,0x363232646533322D,7),
(1,0x3636396432333034,7),
(1,0x3639643233303464,7),
(1,0x372D626330392D38,7),
(1,0x37320A3036323264,7),
(1,0x3732406572617365,7),
(1,0x3836363964323330,7),
(1,0x38372D626330392D,7),
(1,0x392D383636396432,7),
(1,0x3964323330346437,7),
(1,0x406572617365642E,7),
(1,0x406E6F76612E6578,1),
(1,0x406E6F76612E6578,2),
(1,0x406E6F76612E6578,3),
(1,0x406E6F76612E6578,4),
(1,0x406E6F76612E6578,5),
(1,0x406E6F76612E6578,6),
(1,0x406E6F76612E6578,8),
(1,0x406E6F76612E6578,9),
(1,0x406E6F76612E6578,10),
(1,0x406E6F76612E6578,11),
(1,0x406E6F76612E6578,12),
(1,0x406E6F76612E6578,13),
(1,0x406E6F76612E6578,14),
(1,0x406E6F76612E6578,15),
(1,0x406E6F76612E6578,16),
(1,0x406E6F76612E6578,17),
(1,0x406E6F76612E6578,18),
(1,0x406E6F76612E6578,19),
(1,0x406E6F76612E6578,20),
(1,0x406E6F76612E6578,21),
(1,0x406E6F76612E6578,22),
(1,0x406E6F76612E6578,23),
(1,0x406E6F76612E6578,24),
(1,0x406E6F76612E6578,25),
(1,0x406E6F76612E6578,26),
(1,0x406E6F76612E6578,27),
(1,0x406E6F76612E6578,28),
(1,0x406E6F76612E6578,29),
(1,0x406E6F76612E6578,30),
(1,0x406E6F76612E6578,31),
(1,0x406E6F76612E6578,35),
(1,0x406E6F76612E6578,36),
(1,0x406E6F76612E6578,37),
(1,0x406E6F76612E6578,38),
(1,0x406E6F76612E6578,40),
(1,0x406E6F76612E6578,58),
(1,0x406E6F76612E6578,59),
(1,0x406E6F76612E6578,60),
(1,0x612D6F776E657240,40),
(1,0x612E6578616D706C,1),
(1,0x612E6578616D706C,2),
(1,0x612E6578616D706C,3),
(1,0x612E6578616D706C,4),
(1,0x612E6578616D706C,5),
(1,0x612E6578616D706C,6),
(1,0x612E6578616D706C,8),
(1,0x612E6578616D706C,9),
(1,0x612E6578616D706C,10),
(1,0x612E6578616D706C,11),
(1,0x612E6578616D706C,12),
(1,0x612E6578616D706C,13),
(1,0x612E6578616D706C,14),
(1,0x612E6578616D706C,15),
(1,0x612E6578616D706C,16),
(1,0x612E6578616D706C,17),
(1,0x612E6578616D706C,18),
(1,0x612E6578616D706C,19),
(1,0x612E6578616D706C,20),
(1,0x612E6578616D706C,21),
(1,0x612E6578616D706C,22),
(1,0x612E6578616D706C,23),
(1,0x612E6578616D706C,24),
(1,0x612E6578616D706C,25),
(1,0x612E6578616D706C,26),
(1,0x612E6578616D706C,27),
(1,0x612E6578616D706C,28),
(1,0x612E6578616D706C,29),
(1,0x612E6578616D706C,30),
(1,0x612E6578616D706C,31),
(1,0x612E6578616D706C,35),
(1,0x612E6578616D706C,36),
(1,0x612E6578616D706C,37),
(1,0x612E6578616D706C,38),
(1,0x612E6578616D706C,40),
(1,0x612E6578616D706C,58),
(1,0x612E6578616D706C,59),
(1,0x612E6578616D706C,60),
(1,0x612E67746573742E,11),
(1,0x612E6F776E65722E,1),
(1,0x612E6F776E65722E,40),
(1,0x612E71746573742E,60),
(1,0x6131302D34663837,7),
(1,0x61626C65640A6469,5),
(1,0x61626C6564207465,5),
(1,0x61626C6564406E6F,5),
(1,0x616420636C65726B,24),
(1,0x61646D696E0A6272,37),
(1,0x61646D696E406E6F,37),
(1,0x6166662D6D61696C,35),
(1,0x6166662D73686F77,36),
(1,0x61696C65640A7374,35),
(1,0x61696C65640A756E,10),
(1,0x61696C6564406E6F,10),
(1,0x61696C6564406E6F,35),
(1,0x61697365640A7261,18),
(1,0x6169736564406E6F,18),
(1,0x61697365720A7261,19),
(1,0x6169736572207465,19),
(1,0x6169736572406E6F,19),
(1,0x616974696E670A77,3),
(1,0x616974696E672074,3),
(1,0x616974696E67406E,3),
(1,0x616C69640A,7),
(1,0x616D706C650A,1),
(1,0x616D706C650A,2),
(1,0x616D706C650A,3),
(1,0x616D706C650A,4),
(1,0x616D706C650A,5),
(1,0x616D706C650A,6),
(1,0x616D706C650A,8),
(1,0x616D706C650A,9),
(1,0x616D706C650A,10),
(1,0x616D706C650A,11),
(1,0x616D706C650A,12),
(1,0x616D706C650A,13),
(1,0x616D706C650A,15),
(1,0x616D706C650A,16),
(1,0x616D706C650A,17),
(1,0x616D706C650A,18),
(1,0x616D706C650A,19),
(1,0x616D706C650A,20),
(1,0x616D706C650A,21),
(1,0x616D706C650A,22),
(1,0x616D706C650A,23),
(1,0x616D706C650A,27),
(1,0x616D706C650A,28),
(1,0x616D706C650A,29),
(1,0x616D706C650A,30),
(1,0x616D706C650A,31),
(1,0x616D706C650A,35),
(1,0x616D706C650A,36),
(1,0x616D706C650A,40),
(1,0x616D706C650A,58),
(1,0x616D706C650A,60),
(1,0x616D706C650A0A61,14),
(1,0x616D706C650A0A63,25),
(1,0x616D706C650A0A63,26),
(1,0x616D706C650A0A68,24),
(1,0x616D706C650A0A71,59),
(1,0x616D706C650A2B31,37),
(1,0x616D706C650A2B31,38),
(1,0x616E63682D61646D,37),
(1,0x6172636869766973,14),
(1,0x61727465720A7374,58),
(1,0x6172746572207465,58),
(1,0x6172746572406E6F,58),
(1,0x617365640A657261,7),
(1,0x617365642D303632,7),
(1,0x617365642E696E76,7),
(1,0x6173680A62637279,9),
(1,0x617373776F72646C,29),
(1,0x6174656420746573,11),
(1,0x61746564406E6F76,11),
(1,0x61757365640A7061,25),
(1,0x6175736564207363,25),
(1,0x6175736564406E6F,25),
(1,0x617665720A6C6561,6),
(1,0x6176657220746573,6),
(1,0x61766572406E6F76,6),
(1,0x626330392D383636,7),
(1,0x6263727970740A62,9),
(1,0x626372797074406E,9),
(1,0x62656E636865640A,15),
(1,0x62656E6368656420,15),
(1,0x62656E6368656440,15),
(1,0x626C65640A646973,5),
(1,0x626C656420746573,5),
(1,0x626C6564406E6F76,5),
(1,0x6272616E63682D61,37),
(1,0x627465640A646F75,28),
(1,0x6274656420746573,28),
(1,0x62746564406E6F76,28),
(1,0x62792D6B65790A62,23),
(1,0x62792D6B6579406E,23),
(1,0x6330392D38363639,7),
(1,0x6365640A6E6F7469,21),
(1,0x6365642074657374,21),
(1,0x636564406E6F7661,21),
(1,0x63682D61646D696E,37),
(1,0x636865640A62656E,15),
(1,0x6368656420746573,15),
(1,0x63686564406E6F76,15),
(1,0x63686976697374,14),
(1,0x63696D0A64656C65,26),
(1,0x63696D0A70617573,25),
(1,0x63696D0A70757368,24),
(1,0x636B65640A6C6F63,8),
(1,0x636B656420746573,8),
(1,0x636B6564406E6F76,8),
(1,0x636C65726B,24),
(1,0x636C65726B,25),
(1,0x636C65726B,26),
(1,0x63727970740A6263,9),
(1,0x6372797074406E6F,9),
(1,0x64,59),
(1,0x640A,7),
(1,0x640A62656E636865,15),
(1,0x640A64656C657465,26),
(1,0x640A64697361626C,5),
(1,0x640A646F75627465,28),
(1,0x640A657261736564,7),
(1,0x640A6C696D697465,17),
(1,0x640A6C696E6B6564,31),
(1,0x640A6C6F636B6564,8),
(1,0x640A6E6F74696365,21),
(1,0x640A706175736564,25),
(1,0x640A70726F66696C,14),
(1,0x640A707573686564,24),
(1,0x640A726169736564,18),
(1,0x640A726568697265,16),
(1,0x640A73746166662D,35),
(1,0x640A73757370656E,4),
(1,0x640A756E6D61696C,10),
(1,0x6420636C65726B,24),
(1,0x6420686173680A62,9),
(1,0x64207363696D0A64,26),
(1,0x64207363696D0A70,24),
(1,0x64207363696D0A70,25),
(1,0x6420746573740A62,15),
(1,0x6420746573740A64,5),
(1,0x6420746573740A64,28),
(1,0x6420746573740A6C,8),
(1,0x6420746573740A6C,17),
(1,0x6420746573740A6C,31),
(1,0x6420746573740A6E,11),
(1,0x6420746573740A6E,21),
(1,0x6420746573740A6E,60),
(1,0x6420746573740A70,14),
(1,0x6420746573740A72,16),
(1,0x6420746573740A73,4),
(1,0x642D303632326465,7),
(1,0x642E696E76616C69,7),
(1,0x6432333034643732,7),
(1,0x6437320A30363232,7),
(1,0x6437324065726173,7),
(1,0x64406E6F76612E65,4),
(1,0x64406E6F76612E65,5),
(1,0x64406E6F76612E65,8),
(1,0x64406E6F76612E65,10),
(1,0x64406E6F76612E65,11),
(1,0x64406E6F76612E65,14),
(1,0x64406E6F76612E65,15),
(1,0x64406E6F76612E65,16),
(1,0x64406E6F76612E65,17),
(1,0x64406E6F76612E65,18),
(1,0x64406E6F76612E65,21),
(1,0x64406E6F76612E65,24),
(1,0x64406E6F76612E65,25),
(1,0x64406E6F76612E65,26),
(1,0x64406E6F76612E65,28),
(1,0x64406E6F76612E65,31),
(1,0x64406E6F76612E65,35),
(1,0x64406E6F76612E65,60),
(1,0x646533322D656131,7),
(1,0x6465640A73757370,4),
(1,0x6465642074657374,4),
(1,0x646564406E6F7661,4),
(1,0x64656C657465640A,26),
(1,0x64656C6574656420,26),
(1,0x64656C6574656440,26),
(1,0x6465720A6B657968,27),
(1,0x6465720A6F757473,38),
(1,0x6465722074657374,27),
(1,0x646572406E6F7661,27),
(1,0x646572406E6F7661,38),
(1,0x64697361626C6564,5),
(1,0x646C6573730A7061,29),
(1,0x646C657373406E6F,29),
(1,0x646D696E0A627261,37),
(1,0x646D696E406E6F76,37),
(1,0x646F75627465640A,28),
(1,0x646F756274656420,28),
(1,0x646F756274656440,28),
(1,0x650A,1),
(1,0x650A,2),
(1,0x650A,3),
(1,0x650A,4),
(1,0x650A,5),
(1,0x650A,6),
(1,0x650A,8),
(1,0x650A,9),
(1,0x650A,10),
(1,0x650A,11),
(1,0x650A,12),
(1,0x650A,13),
(1,0x650A,15),
(1,0x650A,16),
(1,0x650A,17),
(1,0x650A,18),
(1,0x650A,19),
(1,0x650A,20),
(1,0x650A,21),
(1,0x650A,22),
(1,0x650A,23),
(1,0x650A,27),
(1,0x650A,28),
(1,0x650A,29),
(1,0x650A,30),
(1,0x650A,31),
(1,0x650A,35),
(1,0x650A,36),
(1,0x650A,40),
(1,0x650A,58),
(1,0x650A,60),
(1,0x650A0A6172636869,14),
(1,0x650A0A636C65726B,25),
(1,0x650A0A636C65726B,26),
(1,0x650A0A6865616420,24),
(1,0x650A0A7175657565,59),
(1,0x650A2B3134313535,37),
(1,0x650A2B3134313535,38),
(1,0x650A6E7572736540,2),
(1,0x6520F09F9880206E,2),
(1,0x6533322D65613130,7),
(1,0x65406E6F76612E65,2),
(1,0x656131302D346638,7),
(1,0x65616420636C6572,24),
(1,0x65617665720A6C65,6),
(1,0x6561766572207465,6),
(1,0x6561766572406E6F,6),
(1,0x6564,59),
(1,0x65640A62656E6368,15),
(1,0x65640A64656C6574,26),
(1,0x65640A6469736162,5),
(1,0x65640A646F756274,28),
(1,0x65640A6572617365,7),
(1,0x65640A6C696D6974,17),
(1,0x65640A6C696E6B65,31),
(1,0x65640A6C6F636B65,8),
(1,0x65640A6E6F746963,21),
(1,0x65640A7061757365,25),
(1,0x65640A70726F6669,14),
(1,0x65640A7075736865,24),
(1,0x65640A7261697365,18),
(1,0x65640A7265686972,16),
(1,0x65640A7374616666,35),
(1,0x65640A7375737065,4),
(1,0x65640A756E6D6169,10),
(1,0x6564207363696D0A,24),
(1,0x6564207363696D0A,25),
(1,0x6564207363696D0A,26),
(1,0x656420746573740A,4),
(1,0x656420746573740A,5),
(1,0x656420746573740A,8),
(1,0x656420746573740A,11),
(1,0x656420746573740A,14),
(1,0x656420746573740A,15),
(1,0x656420746573740A,16),
(1,0x656420746573740A,17),
(1,0x656420746573740A,21),
(1,0x656420746573740A,28),
(1,0x656420746573740A,31),
(1,0x656420746573740A,60),
(1,0x65642D3036323264,7),
(1,0x65642E696E76616C,7),
(1,0x6564406E6F76612E,4),
(1,0x6564406E6F76612E,5),
(1,0x6564406E6F76612E,8),
(1,0x6564406E6F76612E,10),
(1,0x6564406E6F76612E,11),
(1,0x6564406E6F76612E,14),
(1,0x6564406E6F76612E,15),
(1,0x6564406E6F76612E,16),
(1,0x6564406E6F76612E,17),
(1,0x6564406E6F76612E,18),
(1,0x6564406E6F76612E,21),
(1,0x6564406E6F76612E,24),
(1,0x6564406E6F76612E,25),
(1,0x6564406E6F76612E,26),
(1,0x6564406E6F76612E,28),
(1,0x6564406E6F76612E,31),
(1,0x6564406E6F76612E,35),
(1,0x6564406E6F76612E,60),
(1,0x6568697265640A72,16),
(1,0x6568697265642074,16),
(1,0x656869726564406E,16),
(1,0x656C657465640A64,26),
(1,0x656C657465642073,26),
(1,0x656C65746564406E,26),
(1,0x656D700A74656D70,59),
(1,0x656D702074657374,59),
(1,0x656D70406E6F7661,59),
(1,0x656E0A756E70726F,22),
(1,0x656E20746573740A,22),
(1,0x656E406E6F76612E,22),
(1,0x656E636865640A62,15),
(1,0x656E636865642074,15),
(1,0x656E63686564406E,15),
(1,0x656E6465640A7375,4),
(1,0x656E646564207465,4),
(1,0x656E646564406E6F,4),
(1,0x656E657261746564,11),
(1,0x65720A6B6579686F,27),
(1,0x65720A6C65617665,6),
(1,0x65720A6C756E612E,40),
(1,0x65720A6E6F76612E,1),
(1,0x65720A6F75747369,38),
(1,0x65720A7261697365,19),
(1,0x65720A7374617274,58),
(1,0x6572206D61696C65,10),
(1,0x657220746573740A,6),
(1,0x657220746573740A,19),
(1,0x657220746573740A,27),
(1,0x657220746573740A,58),
(1,0x65722E32330A6C75,40),
(1,0x65722E33360A6F77,1),
(1,0x6572406E6F76612E,1),
(1,0x6572406E6F76612E,6),
(1,0x6572406E6F76612E,19),
(1,0x6572406E6F76612E,27),
(1,0x6572406E6F76612E,38),
(1,0x6572406E6F76612E,40),
(1,0x6572406E6F76612E,58),
(1,0x6572617365640A65,7),
(1,0x6572617365642D30,7),
(1,0x6572617365642E69,7),
(1,0x6572617465642074,11),
(1,0x657261746564406E,11),
(1,0x65726B,24),
(1,0x65726B,25),
(1,0x65726B,26),
(1,0x6573730A70617373,29),
(1,0x657373406E6F7661,29),
(1,0x6573740A62656E63,15),
(1,0x6573740A64697361,5),
(1,0x6573740A646F7562,28),
(1,0x6573740A666F7267,12),
(1,0x6573740A6B657968,27),
(1,0x6573740A6C656176,6),
(1,0x6573740A6C696D69,17),
(1,0x6573740A6C696E6B,31),
(1,0x6573740A6C6F636B,8),
(1,0x6573740A6E6F7469,21),
(1,0x6573740A6E6F7661,11),
(1,0x6573740A6E6F7661,60),
(1,0x6573740A70726F66,14),
(1,0x6573740A72616973,19),
(1,0x6573740A72656869,16),
(1,0x6573740A73746172,58),
(1,0x6573740A73757370,4),
(1,0x6573740A74656D70,59),
(1,0x6573740A746F7470,13),
(1,0x6573740A756E7072,22),
(1,0x6573740A76697369,30),
(1,0x6573740A77616974,3),
(1,0x6573742E30310A67,11),
(1,0x6573742E30310A71,60),
(1,0x65740A7075707065,20),
(1,0x6574406E6F76612E,20),
(1,0x657465640A64656C,26),
(1,0x6574656420736369,26),
(1,0x65746564406E6F76,26),
(1,0x657466756C0A666F,12),
(1,0x657466756C207465,12),
(1,0x657466756C406E6F,12),
(1,0x65756564,59),
(1,0x6575656420746573,60),
(1,0x65756564406E6F76,60),
(1,0x65766572206D6169,10),
(1,0x6578616D706C650A,1),
(1,0x6578616D706C650A,2),
(1,0x6578616D706C650A,3),
(1,0x6578616D706C650A,4),
(1,0x6578616D706C650A,5),
(1,0x6578616D706C650A,6),
(1,0x6578616D706C650A,8),
(1,0x6578616D706C650A,9),
(1,0x6578616D706C650A,10),
(1,0x6578616D706C650A,11),
(1,0x6578616D706C650A,12),
(1,0x6578616D706C650A,13),
(1,0x6578616D706C650A,14),
(1,0x6578616D706C650A,15),
(1,0x6578616D706C650A,16),
(1,0x6578616D706C650A,17),
(1,0x6578616D706C650A,18),
(1,0x6578616D706C650A,19),
(1,0x6578616D706C650A,20),
(1,0x6578616D706C650A,21),
(1,0x6578616D706C650A,22),
(1,0x6578616D706C650A,23),
(1,0x6578616D706C650A,24),
(1,0x6578616D706C650A,25),
(1,0x6578616D706C650A,26),
(1,0x6578616D706C650A,27),
(1,0x6578616D706C650A,28),
(1,0x6578616D706C650A,29),
(1,0x6578616D706C650A,30),
(1,0x6578616D706C650A,31),
(1,0x6578616D706C650A,35),
(1,0x6578616D706C650A,36),
(1,0x6578616D706C650A,37),
(1,0x6578616D706C650A,38),
(1,0x6578616D706C650A,40),
(1,0x6578616D706C650A,58),
(1,0x6578616D706C650A,59),
(1,0x6578616D706C650A,60),
(1,0x65790A62792D6B65,23),
(1,0x6579406E6F76612E,23),
(1,0x6579686F6C646572,27),
(1,0x657A0A6E75727365,2),
(1,0x662D6D61696C6564,35),
(1,0x662D73686F776E0A,36),
(1,0x662D73686F776E40,36),
(1,0x6638372D62633039,7),
(1,0x66662D6D61696C65,35),
(1,0x66662D73686F776E,36),
(1,0x66696C65640A7072,14),
(1,0x66696C6564207465,14),
(1,0x66696C6564406E6F,14),
(1,0x666F726765746675,12),
(1,0x66756C0A666F7267,12),
(1,0x66756C2074657374,12),
(1,0x66756C406E6F7661,12),
(1,0x670A77616974696E,3),
(1,0x6720746573740A77,3),
(1,0x67406E6F76612E65,3),
(1,0x67656E6572617465,11),
(1,0x67657466756C0A66,12),
(1,0x67657466756C2074,12),
(1,0x67657466756C406E,12),
(1,0x67746573742E3031,11),
(1,0x680A626372797074,9),
(1,0x682D61646D696E0A,37),
(1,0x682D61646D696E40,37),
(1,0x686173680A626372,9),
(1,0x6865616420636C65,24),
(1,0x6865640A62656E63,15),
(1,0x6865640A70757368,24),
(1,0x686564207363696D,24),
(1,0x6865642074657374,15),
(1,0x686564406E6F7661,15),
(1,0x686564406E6F7661,24),
(1,0x68697265640A7265,16),
(1,0x6869726564207465,16),
(1,0x6869726564406E6F,16),
(1,0x686976697374,14),
(1,0x686F6C6465720A6B,27),
(1,0x686F6C6465722074,27),
(1,0x686F6C646572406E,27),
(1,0x686F776E0A737461,36),
(1,0x686F776E406E6F76,36),
(1,0x696365640A6E6F74,21),
(1,0x6963656420746573,21),
(1,0x69636564406E6F76,21),
(1,0x69640A,7),
(1,0x696465720A6F7574,38),
(1,0x69646572406E6F76,38),
(1,0x696C65640A70726F,14),
(1,0x696C65640A737461,35),
(1,0x696C65640A756E6D,10),
(1,0x696C656420746573,14),
(1,0x696C6564406E6F76,10),
(1,0x696C6564406E6F76,14),
(1,0x696C6564406E6F76,35),
(1,0x696D0A64656C6574,26),
(1,0x696D0A7061757365,25),
(1,0x696D0A7075736865,24),
(1,0x696D697465640A6C,17),
(1,0x696D697465642074,17),
(1,0x696D69746564406E,17),
(1,0x696E0A6272616E63,37),
(1,0x696E406E6F76612E,37),
(1,0x696E670A77616974,3),
(1,0x696E672074657374,3),
(1,0x696E67406E6F7661,3),
(1,0x696E6B65640A6C69,31),
(1,0x696E6B6564207465,31),
(1,0x696E6B6564406E6F,31),
(1,0x696E76616C69640A,7),
(1,0x697265640A726568,16),
(1,0x6972656420746573,16),
(1,0x69726564406E6F76,16),
(1,0x697361626C65640A,5),
(1,0x697361626C656420,5),
(1,0x697361626C656440,5),
(1,0x697365640A726169,18),
(1,0x69736564406E6F76,18),
(1,0x697365720A726169,19),
(1,0x6973657220746573,19),
(1,0x69736572406E6F76,19),
(1,0x697369746F720A76,30),
(1,0x697369746F722074,30),
(1,0x697369746F72406E,30),
(1,0x697374,14),
(1,0x697465640A6C696D,17),
(1,0x6974656420746573,17),
(1,0x69746564406E6F76,17),
(1,0x6974696E670A7761,3),
(1,0x6974696E67207465,3),
(1,0x6974696E67406E6F,3),
(1,0x69746F720A766973,30),
(1,0x69746F7220746573,30),
(1,0x69746F72406E6F76,30),
(1,0x6976697374,14),
(1,0x6A6F736520F09F98,2),
(1,0x6B,24),
(1,0x6B,25),
(1,0x6B,26),
(1,0x6B65640A6C696E6B,31),
(1,0x6B65640A6C6F636B,8),
(1,0x6B65642074657374,8),
(1,0x6B65642074657374,31),
(1,0x6B6564406E6F7661,8),
(1,0x6B6564406E6F7661,31),
(1,0x6B65790A62792D6B,23),
(1,0x6B6579406E6F7661,23),
(1,0x6B6579686F6C6465,27),
(1,0x6C0A666F72676574,12),
(1,0x6C20746573740A66,12),
(1,0x6C406E6F76612E65,12),
(1,0x6C6420686173680A,9),
(1,0x6C6465720A6B6579,27),
(1,0x6C64657220746573,27),
(1,0x6C646572406E6F76,27),
(1,0x6C650A,1),
(1,0x6C650A,2),
(1,0x6C650A,3),
(1,0x6C650A,4),
(1,0x6C650A,5),
(1,0x6C650A,6),
(1,0x6C650A,8),
(1,0x6C650A,9),
(1,0x6C650A,10),
(1,0x6C650A,11),
(1,0x6C650A,12),
(1,0x6C650A,13),
(1,0x6C650A,15),
(1,0x6C650A,16),
(1,0x6C650A,17),
(1,0x6C650A,18),
(1,0x6C650A,19),
(1,0x6C650A,20),
(1,0x6C650A,21),
(1,0x6C650A,22),
(1,0x6C650A,23),
(1,0x6C650A,27),
(1,0x6C650A,28),
(1,0x6C650A,29),
(1,0x6C650A,30),
(1,0x6C650A,31),
(1,0x6C650A,35),
(1,0x6C650A,36),
(1,0x6C650A,40),
(1,0x6C650A,58),
(1,0x6C650A,60),
(1,0x6C650A0A61726368,14),
(1,0x6C650A0A636C6572,25),
(1,0x6C650A0A636C6572,26),
(1,0x6C650A0A68656164,24),
(1,0x6C650A0A71756575,59),
(1,0x6C650A2B31343135,37),
(1,0x6C650A2B31343135,38),
(1,0x6C65617665720A6C,6),
(1,0x6C65617665722074,6),
(1,0x6C6561766572406E,6),
(1,0x6C65640A64697361,5),
(1,0x6C65640A70726F66,14),
(1,0x6C65640A73746166,35),
(1,0x6C65640A756E6D61,10),
(1,0x6C65642074657374,5),
(1,0x6C65642074657374,14),
(1,0x6C6564406E6F7661,5),
(1,0x6C6564406E6F7661,10),
(1,0x6C6564406E6F7661,14),
(1,0x6C6564406E6F7661,35),
(1,0x6C65726B,24),
(1,0x6C65726B,25),
(1,0x6C65726B,26),
(1,0x6C6573730A706173,29),
(1,0x6C657373406E6F76,29),
(1,0x6C657465640A6465,26),
(1,0x6C65746564207363,26),
(1,0x6C65746564406E6F,26),
(1,0x6C69640A,7),
(1,0x6C696D697465640A,17),
(1,0x6C696D6974656420,17),
(1,0x6C696D6974656440,17),
(1,0x6C696E6B65640A6C,31),
(1,0x6C696E6B65642074,31),
(1,0x6C696E6B6564406E,31),
(1,0x6C6F636B65640A6C,8),
(1,0x6C6F636B65642074,8),
(1,0x6C6F636B6564406E,8),
(1,0x6C756E612D6F776E,40),
(1,0x6C756E612E6F776E,40),
(1,0x6D0A64656C657465,26),
(1,0x6D0A706175736564,25),
(1,0x6D0A707573686564,24),
(1,0x6D61696C65640A73,35),
(1,0x6D61696C65640A75,10),
(1,0x6D61696C6564406E,10),
(1,0x6D61696C6564406E,35),
(1,0x6D696E0A6272616E,37),
(1,0x6D696E406E6F7661,37),
(1,0x6D697465640A6C69,17),
(1,0x6D69746564207465,17),
(1,0x6D69746564406E6F,17),
(1,0x6D700A74656D7040,59),
(1,0x6D7020746573740A,59),
(1,0x6D70406E6F76612E,59),
(1,0x6D706C650A,1),
(1,0x6D706C650A,2),
(1,0x6D706C650A,3),
(1,0x6D706C650A,4),
(1,0x6D706C650A,5),
(1,0x6D706C650A,6),
(1,0x6D706C650A,8),
(1,0x6D706C650A,9),
(1,0x6D706C650A,10),
(1,0x6D706C650A,11),
(1,0x6D706C650A,12),
(1,0x6D706C650A,13),
(1,0x6D706C650A,15),
(1,0x6D706C650A,16),
(1,0x6D706C650A,17),
(1,0x6D706C650A,18),
(1,0x6D706C650A,19),
(1,0x6D706C650A,20),
(1,0x6D706C650A,21),
(1,0x6D706C650A,22),
(1,0x6D706C650A,23),
(1,0x6D706C650A,27),
(1,0x6D706C650A,28),
(1,0x6D706C650A,29),
(1,0x6D706C650A,30),
(1,0x6D706C650A,31),
(1,0x6D706C650A,35),
(1,0x6D706C650A,36),
(1,0x6D706C650A,40),
(1,0x6D706C650A,58),
(1,0x6D706C650A,60),
(1,0x6D706C650A0A6172,14),
(1,0x6D706C650A0A636C,25),
(1,0x6D706C650A0A636C,26),
(1,0x6D706C650A0A6865,24),
(1,0x6D706C650A0A7175,59),
(1,0x6D706C650A2B3134,37),
(1,0x6D706C650A2B3134,38),
(1,0x6E0A6272616E6368,37),
(1,0x6E0A73746166662D,36),
(1,0x6E0A756E70726F76,22),
(1,0x6E20746573740A75,22),
(1,0x6E406E6F76612E65,22),
(1,0x6E406E6F76612E65,36),
(1,0x6E406E6F76612E65,37),
(1,0x6E612D6F776E6572,40),
(1,0x6E612E6F776E6572,40),
(1,0x6E63682D61646D69,37),
(1,0x6E636865640A6265,15),
(1,0x6E63686564207465,15),
(1,0x6E63686564406E6F,15),
(1,0x6E6465640A737573,4),
(1,0x6E64656420746573,4),
(1,0x6E646564406E6F76,4),
(1,0x6E65720A6C756E61,40),
(1,0x6E65720A6E6F7661,1),
(1,0x6E65722E32330A6C,40),
(1,0x6E65722E33360A6F,1),
(1,0x6E6572406E6F7661,1),
(1,0x6E6572406E6F7661,40),
(1,0x6E65726174656420,11),
(1,0x6E65726174656440,11),
(1,0x6E65766572206D61,10),
(1,0x6E657A0A6E757273,2),
(1,0x6E670A7761697469,3),
(1,0x6E6720746573740A,3),
(1,0x6E67406E6F76612E,3),
(1,0x6E6B65640A6C696E,31),
(1,0x6E6B656420746573,31),
(1,0x6E6B6564406E6F76,31),
(1,0x6E6D61696C65640A,10),
(1,0x6E6D61696C656440,10),
(1,0x6E6F74696365640A,21),
(1,0x6E6F746963656420,21),
(1,0x6E6F746963656440,21),
(1,0x6E6F76612E657861,1),
(1,0x6E6F76612E657861,2),
(1,0x6E6F76612E657861,3),
(1,0x6E6F76612E657861,4),
(1,0x6E6F76612E657861,5),
(1,0x6E6F76612E657861,6),
(1,0x6E6F76612E657861,8),
(1,0x6E6F76612E657861,9),
(1,0x6E6F76612E657861,10),
(1,0x6E6F76612E657861,11),
(1,0x6E6F76612E657861,12),
(1,0x6E6F76612E657861,13),
(1,0x6E6F76612E657861,14),
(1,0x6E6F76612E657861,15),
(1,0x6E6F76612E657861,16),
(1,0x6E6F76612E657861,17),
(1,0x6E6F76612E657861,18),
(1,0x6E6F76612E657861,19),
(1,0x6E6F76612E657861,20),
(1,0x6E6F76612E657861,21),
(1,0x6E6F76612E657861,22),
(1,0x6E6F76612E657861,23),
(1,0x6E6F76612E657861,24),
(1,0x6E6F76612E657861,25),
(1,0x6E6F76612E657861,26),
(1,0x6E6F76612E657861,27),
(1,0x6E6F76612E657861,28),
(1,0x6E6F76612E657861,29),
(1,0x6E6F76612E657861,30),
(1,0x6E6F76612E657861,31),
(1,0x6E6F76612E657861,35),
(1,0x6E6F76612E657861,36),
(1,0x6E6F76612E657861,37),
(1,0x6E6F76612E657861,38),
(1,0x6E6F76612E657861,40),
(1,0x6E6F76612E657861,58),
(1,0x6E6F76612E657861,59),
(1,0x6E6F76612E657861,60),
(1,0x6E6F76612E677465,11),
(1,0x6E6F76612E6F776E,1),
(1,0x6E6F76612E717465,60),
(1,0x6E70726F76656E0A,22),
(1,0x6E70726F76656E20,22),
(1,0x6E70726F76656E40,22),
(1,0x6E756E657A0A6E75,2),
(1,0x6E757273650A6E75,2),
(1,0x6E75727365406E6F,2),
(1,0x6E76616C69640A,7),
(1,0x6F636B65640A6C6F,8),
(1,0x6F636B6564207465,8),
(1,0x6F636B6564406E6F,8),
(1,0x6F66696C65640A70,14),
(1,0x6F66696C65642074,14),
(1,0x6F66696C6564406E,14),
(1,0x6F6C642068617368,9),
(1,0x6F6C6465720A6B65,27),
(1,0x6F6C646572207465,27),
(1,0x6F6C646572406E6F,27),
(1,0x6F720A7669736974,30),
(1,0x6F7220746573740A,30),
(1,0x6F72406E6F76612E,30),
(1,0x6F72646C6573730A,29),
(1,0x6F72646C65737340,29),
(1,0x6F7267657466756C,12),
(1,0x6F736520F09F9880,2),
(1,0x6F74696365640A6E,21),
(1,0x6F74696365642074,21),
(1,0x6F7469636564406E,21),
(1,0x6F74700A746F7470,13),
(1,0x6F74702074657374,13),
(1,0x6F7470406E6F7661,13),
(1,0x6F75627465640A64,28),
(1,0x6F75627465642074,28),
(1,0x6F7562746564406E,28),
(1,0x6F75747369646572,38),
(1,0x6F76612E6578616D,1),
(1,0x6F76612E6578616D,2),
(1,0x6F76612E6578616D,3),
(1,0x6F76612E6578616D,4),
(1,0x6F76612E6578616D,5),
(1,0x6F76612E6578616D,6),
(1,0x6F76612E6578616D,8),
(1,0x6F76612E6578616D,9),
(1,0x6F76612E6578616D,10),
(1,0x6F76612E6578616D,11),
(1,0x6F76612E6578616D,12),
(1,0x6F76612E6578616D,13),
(1,0x6F76612E6578616D,14),
(1,0x6F76612E6578616D,15),
(1,0x6F76612E6578616D,16),
(1,0x6F76612E6578616D,17),
(1,0x6F76612E6578616D,18),
(1,0x6F76612E6578616D,19),
(1,0x6F76612E6578616D,20),
(1,0x6F76612E6578616D,21),
(1,0x6F76612E6578616D,22),
(1,0x6F76612E6578616D,23),
(1,0x6F76612E6578616D,24),
(1,0x6F76612E6578616D,25),
(1,0x6F76612E6578616D,26),
(1,0x6F76612E6578616D,27),
(1,0x6F76612E6578616D,28),
(1,0x6F76612E6578616D,29),
(1,0x6F76612E6578616D,30),
(1,0x6F76612E6578616D,31),
(1,0x6F76612E6578616D,35),
(1,0x6F76612E6578616D,36),
(1,0x6F76612E6578616D,37),
(1,0x6F76612E6578616D,38),
(1,0x6F76612E6578616D,40),
(1,0x6F76612E6578616D,58),
(1,0x6F76612E6578616D,59),
(1,0x6F76612E6578616D,60),
(1,0x6F76612E67746573,11),
(1,0x6F76612E6F776E65,1),
(1,0x6F76612E71746573,60),
(1,0x6F76656E0A756E70,22),
(1,0x6F76656E20746573,22),
(1,0x6F76656E406E6F76,22),
(1,0x6F776E0A73746166,36),
(1,0x6F776E406E6F7661,36),
(1,0x6F776E65720A6C75,40),
(1,0x6F776E65720A6E6F,1),
(1,0x6F776E65722E3233,40),
(1,0x6F776E65722E3336,1),
(1,0x6F776E6572406E6F,1),
(1,0x6F776E6572406E6F,40),
(1,0x700A74656D70406E,59),
(1,0x700A746F7470406E,13),
(1,0x7020746573740A74,13),
(1,0x7020746573740A74,59),
(1,0x70406E6F76612E65,13),
(1,0x70406E6F76612E65,59),
(1,0x70617373776F7264,29),
(1,0x7061757365640A70,25),
(1,0x7061757365642073,25),
(1,0x706175736564406E,25),
(1,0x70656E6465640A73,4),
(1,0x70656E6465642074,4),
(1,0x70656E646564406E,4),
(1,0x7065740A70757070,20),
(1,0x706574406E6F7661,20),
(1,0x706C650A,1),
(1,0x706C650A,2),
(1,0x706C650A,3),
(1,0x706C650A,4),
(1,0x706C650A,5),
(1,0x706C650A,6),
(1,0x706C650A,8),
(1,0x706C650A,9),
(1,0x706C650A,10),
(1,0x706C650A,11),
(1,0x706C650A,12),
(1,0x706C650A,13),
(1,0x706C650A,15),
(1,0x706C650A,16),
(1,0x706C650A,17),
(1,0x706C650A,18),
(1,0x706C650A,19),
(1,0x706C650A,20),
(1,0x706C650A,21),
(1,0x706C650A,22),
(1,0x706C650A,23),
(1,0x706C650A,27),
(1,0x706C650A,28),
(1,0x706C650A,29),
(1,0x706C650A,30),
(1,0x706C650A,31),
(1,0x706C650A,35),
(1,0x706C650A,36),
(1,0x706C650A,40),
(1,0x706C650A,58),
(1,0x706C650A,60),
(1,0x706C650A0A617263,14),
(1,0x706C650A0A636C65,25),
(1,0x706C650A0A636C65,26),
(1,0x706C650A0A686561,24),
(1,0x706C650A0A717565,59),
(1,0x706C650A2B313431,37),
(1,0x706C650A2B313431,38),
(1,0x707065740A707570,20),
(1,0x70706574406E6F76,20),
(1,0x70726F66696C6564,14),
(1,0x70726F76656E0A75,22),
(1,0x70726F76656E2074,22),
(1,0x70726F76656E406E,22),
(1,0x70740A6263727970,9),
(1,0x7074406E6F76612E,9),
(1,0x7075707065740A70,20),
(1,0x707570706574406E,20),
(1,0x7075736865640A70,24),
(1,0x7075736865642073,24),
(1,0x707573686564406E,24),
(1,0x71746573742E3031,60),
(1,0x717565756564,59),
(1,0x7175657565642074,60),
(1,0x717565756564406E,60),
(1,0x720A6B6579686F6C,27),
(1,0x720A6C6561766572,6),
(1,0x720A6C756E612E6F,40),
(1,0x720A6E6F76612E6F,1),
(1,0x720A6F7574736964,38),
(1,0x720A726169736572,19),
(1,0x720A737461727465,58),
(1,0x720A76697369746F,30),
(1,0x72206D61696C6564,10),
(1,0x7220746573740A6B,27),
(1,0x7220746573740A6C,6),
(1,0x7220746573740A72,19),
(1,0x7220746573740A73,58),
(1,0x7220746573740A76,30),
(1,0x722E32330A6C756E,40),
(1,0x722E33360A6F776E,1),
(1,0x72406E6F76612E65,1),
(1,0x72406E6F76612E65,6),
(1,0x72406E6F76612E65,19),
(1,0x72406E6F76612E65,27),
(1,0x72406E6F76612E65,30),
(1,0x72406E6F76612E65,38),
(1,0x72406E6F76612E65,40),
(1,0x72406E6F76612E65,58),
(1,0x7261697365640A72,18),
(1,0x726169736564406E,18),
(1,0x7261697365720A72,19),
(1,0x7261697365722074,19),
(1,0x726169736572406E,19),
(1,0x72616E63682D6164,37),
(1,0x72617365640A6572,7),
(1,0x72617365642D3036,7),
(1,0x72617365642E696E,7),
(1,0x7261746564207465,11),
(1,0x7261746564406E6F,11),
(1,0x7263686976697374,14),
(1,0x72646C6573730A70,29),
(1,0x72646C657373406E,29),
(1,0x7265640A72656869,16),
(1,0x7265642074657374,16),
(1,0x726564406E6F7661,16),
(1,0x726568697265640A,16),
(1,0x7265686972656420,16),
(1,0x7265686972656440,16),
(1,0x7267657466756C0A,12),
(1,0x7267657466756C20,12),
(1,0x7267657466756C40,12),
(1,0x726B,24),
(1,0x726B,25),
(1,0x726B,26),
(1,0x726F66696C65640A,14),
(1,0x726F66696C656420,14),
(1,0x726F66696C656440,14),
(1,0x726F76656E0A756E,22),
(1,0x726F76656E207465,22),
(1,0x726F76656E406E6F,22),
(1,0x7273650A6E757273,2),
(1,0x727365406E6F7661,2),
(1,0x727465720A737461,58),
(1,0x7274657220746573,58),
(1,0x72746572406E6F76,58),
(1,0x727970740A626372,9),
(1,0x72797074406E6F76,9),
(1,0x730A70617373776F,29),
(1,0x73406E6F76612E65,29),
(1,0x7361626C65640A64,5),
(1,0x7361626C65642074,5),
(1,0x7361626C6564406E,5),
(1,0x7363696D0A64656C,26),
(1,0x7363696D0A706175,25),
(1,0x7363696D0A707573,24),
(1,0x73650A6E75727365,2),
(1,0x736520F09F988020,2),
(1,0x7365406E6F76612E,2),
(1,0x7365640A65726173,7),
(1,0x7365640A70617573,25),
(1,0x7365640A72616973,18),
(1,0x736564207363696D,25),
(1,0x7365642D30363232,7),
(1,0x7365642E696E7661,7),
(1,0x736564406E6F7661,18),
(1,0x736564406E6F7661,25),
(1,0x7365720A72616973,19),
(1,0x7365722074657374,19),
(1,0x736572406E6F7661,19),
(1,0x73680A6263727970,9),
(1,0x736865640A707573,24),
(1,0x7368656420736369,24),
(1,0x73686564406E6F76,24),
(1,0x73686F776E0A7374,36),
(1,0x73686F776E406E6F,36),
(1,0x73696465720A6F75,38),
(1,0x7369646572406E6F,38),
(1,0x7369746F720A7669,30),
(1,0x7369746F72207465,30),
(1,0x7369746F72406E6F,30),
(1,0x7370656E6465640A,4),
(1,0x7370656E64656420,4),
(1,0x7370656E64656440,4),
(1,0x73730A7061737377,29),
(1,0x7373406E6F76612E,29),
(1,0x7373776F72646C65,29),
(1,0x7374,14),
(1,0x73740A62656E6368,15),
(1,0x73740A6469736162,5),
(1,0x73740A646F756274,28),
(1,0x73740A666F726765,12),
(1,0x73740A6B6579686F,27),
(1,0x73740A6C65617665,6),
(1,0x73740A6C696D6974,17),
(1,0x73740A6C696E6B65,31),
(1,0x73740A6C6F636B65,8),
(1,0x73740A6E6F746963,21),
(1,0x73740A6E6F76612E,11),
(1,0x73740A6E6F76612E,60),
(1,0x73740A70726F6669,14),
(1,0x73740A7261697365,19),
(1,0x73740A7265686972,16),
(1,0x73740A7374617274,58),
(1,0x73740A7375737065,4),
(1,0x73740A74656D700A,59),
(1,0x73740A746F74700A,13),
(1,0x73740A756E70726F,22),
(1,0x73740A7669736974,30),
(1,0x73740A7761697469,3),
(1,0x73742E30310A6765,11),
(1,0x73742E30310A7175,60),
(1,0x73746166662D6D61,35),
(1,0x73746166662D7368,36),
(1,0x737461727465720A,58),
(1,0x7374617274657220,58),
(1,0x7374617274657240,58),
(1,0x73757370656E6465,4),
(1,0x73776F72646C6573,29),
(1,0x74,14),
(1,0x740A626372797074,9),
(1,0x740A62656E636865,15),
(1,0x740A64697361626C,5),
(1,0x740A646F75627465,28),
(1,0x740A666F72676574,12),
(1,0x740A6B6579686F6C,27),
(1,0x740A6C6561766572,6),
(1,0x740A6C696D697465,17),
(1,0x740A6C696E6B6564,31),
(1,0x740A6C6F636B6564,8),
(1,0x740A6E6F74696365,21),
(1,0x740A6E6F76612E67,11),
(1,0x740A6E6F76612E71,60),
(1,0x740A70726F66696C,14),
(1,0x740A707570706574,20),
(1,0x740A726169736572,19),
(1,0x740A726568697265,16),
(1,0x740A737461727465,58),
(1,0x740A73757370656E,4),
(1,0x740A74656D700A74,59),
(1,0x740A746F74700A74,13),
(1,0x740A756E70726F76,22),
(1,0x740A76697369746F,30),
(1,0x740A77616974696E,3),
(1,0x742E30310A67656E,11),
(1,0x742E30310A717565,60),
(1,0x74406E6F76612E65,9),
(1,0x74406E6F76612E65,20),
(1,0x746166662D6D6169,35),
(1,0x746166662D73686F,36),
(1,0x7461727465720A73,58),
(1,0x7461727465722074,58),
(1,0x746172746572406E,58),
(1,0x7465640A64656C65,26),
(1,0x7465640A646F7562,28),
(1,0x7465640A6C696D69,17),
(1,0x746564207363696D,26),
(1,0x7465642074657374,11),
(1,0x7465642074657374,17),
(1,0x7465642074657374,28),
(1,0x746564406E6F7661,11),
(1,0x746564406E6F7661,17),
(1,0x746564406E6F7661,26),
(1,0x746564406E6F7661,28),
(1,0x74656D700A74656D,59),
(1,0x74656D7020746573,59),
(1,0x74656D70406E6F76,59),
(1,0x7465720A73746172,58),
(1,0x7465722074657374,58),
(1,0x746572406E6F7661,58),
(1,0x746573740A62656E,15),
(1,0x746573740A646973,5),
(1,0x746573740A646F75,28),
(1,0x746573740A666F72,12),
(1,0x746573740A6B6579,27),
(1,0x746573740A6C6561,6),
(1,0x746573740A6C696D,17),
(1,0x746573740A6C696E,31),
(1,0x746573740A6C6F63,8),
(1,0x746573740A6E6F74,21),
(1,0x746573740A6E6F76,11),
(1,0x746573740A6E6F76,60),
(1,0x746573740A70726F,14),
(1,0x746573740A726169,19),
(1,0x746573740A726568,16),
(1,0x746573740A737461,58),
(1,0x746573740A737573,4),
(1,0x746573740A74656D,59),
(1,0x746573740A746F74,13),
(1,0x746573740A756E70,22),
(1,0x746573740A766973,30),
(1,0x746573740A776169,3),
(1,0x746573742E30310A,11),
(1,0x746573742E30310A,60),
(1,0x7466756C0A666F72,12),
(1,0x7466756C20746573,12),
(1,0x7466756C406E6F76,12),
(1,0x74696365640A6E6F,21),
(1,0x7469636564207465,21),
(1,0x7469636564406E6F,21),
(1,0x74696E670A776169,3),
(1,0x74696E6720746573,3),
(1,0x74696E67406E6F76,3),
(1,0x746F720A76697369,30),
(1,0x746F722074657374,30),
(1,0x746F72406E6F7661,30),
(1,0x746F74700A746F74,13),
(1,0x746F747020746573,13),
(1,0x746F7470406E6F76,13),
(1,0x74700A746F747040,13),
(1,0x747020746573740A,13),
(1,0x7470406E6F76612E,13),
(1,0x7473696465720A6F,38),
(1,0x747369646572406E,38),
(1,0x75627465640A646F,28),
(1,0x7562746564207465,28),
(1,0x7562746564406E6F,28),
(1,0x756564,59),
(1,0x7565642074657374,60),
(1,0x756564406E6F7661,60),
(1,0x7565756564,59),
(1,0x7565756564207465,60),
(1,0x7565756564406E6F,60),
(1,0x756C0A666F726765,12),
(1,0x756C20746573740A,12),
(1,0x756C406E6F76612E,12),
(1,0x756E612D6F776E65,40),
(1,0x756E612E6F776E65,40),
(1,0x756E657A0A6E7572,2),
(1,0x756E6D61696C6564,10),
(1,0x756E70726F76656E,22),
(1,0x75707065740A7075,20),
(1,0x7570706574406E6F,20),
(1,0x757273650A6E7572,2),
(1,0x75727365406E6F76,2),
(1,0x757365640A706175,25),
(1,0x7573656420736369,25),
(1,0x75736564406E6F76,25),
(1,0x75736865640A7075,24),
(1,0x7573686564207363,24),
(1,0x7573686564406E6F,24),
(1,0x757370656E646564,4),
(1,0x757473696465720A,38),
(1,0x7574736964657240,38),
(1,0x76612E6578616D70,1),
(1,0x76612E6578616D70,2),
(1,0x76612E6578616D70,3),
(1,0x76612E6578616D70,4),
(1,0x76612E6578616D70,5),
(1,0x76612E6578616D70,6),
(1,0x76612E6578616D70,8),
(1,0x76612E6578616D70,9),
(1,0x76612E6578616D70,10),
(1,0x76612E6578616D70,11),
(1,0x76612E6578616D70,12),
(1,0x76612E6578616D70,13),
(1,0x76612E6578616D70,14),
(1,0x76612E6578616D70,15),
(1,0x76612E6578616D70,16),
(1,0x76612E6578616D70,17),
(1,0x76612E6578616D70,18),
(1,0x76612E6578616D70,19),
(1,0x76612E6578616D70,20),
(1,0x76612E6578616D70,21),
(1,0x76612E6578616D70,22),
(1,0x76612E6578616D70,23),
(1,0x76612E6578616D70,24),
(1,0x76612E6578616D70,25),
(1,0x76612E6578616D70,26),
(1,0x76612E6578616D70,27),
(1,0x76612E6578616D70,28),
(1,0x76612E6578616D70,29),
(1,0x76612E6578616D70,30),
(1,0x76612E6578616D70,31),
(1,0x76612E6578616D70,35),
(1,0x76612E6578616D70,36),
(1,0x76612E6578616D70,37),
(1,0x76612E6578616D70,38),
(1,0x76612E6578616D70,40),
(1,0x76612E6578616D70,58),
(1,0x76612E6578616D70,59),
(1,0x76612E6578616D70,60),
(1,0x76612E6774657374,11),
(1,0x76612E6F776E6572,1),
(1,0x76612E7174657374,60),
(1,0x76616C69640A,7),
(1,0x76656E0A756E7072,22),
(1,0x76656E2074657374,22),
(1,0x76656E406E6F7661,22),
(1,0x7665720A6C656176,6),
(1,0x766572206D61696C,10),
(1,0x7665722074657374,6),
(1,0x766572406E6F7661,6),
(1,0x76697369746F720A,30),
(1,0x76697369746F7220,30),
(1,0x76697369746F7240,30),
(1,0x76697374,14),
(1,0x77616974696E670A,3),
(1,0x77616974696E6720,3),
(1,0x77616974696E6740,3),
(1,0x776E0A7374616666,36),
(1,0x776E406E6F76612E,36),
(1,0x776E65720A6C756E,40),
(1,0x776E65720A6E6F76,1),
(1,0x776E65722E32330A,40),
(1,0x776E65722E33360A,1),
(1,0x776E6572406E6F76,1),
(1,0x776E6572406E6F76,40),
(1,0x776F72646C657373,29),
(1,0x78616D706C650A,1),
(1,0x78616D706C650A,2),
(1,0x78616D706C650A,3),
(1,0x78616D706C650A,4),
(1,0x78616D706C650A,5),
(1,0x78616D706C650A,6),
(1,0x78616D706C650A,8),
(1,0x78616D706C650A,9),
(1,0x78616D706C650A,10),
(1,0x78616D706C650A,11),
(1,0x78616D706C650A,12),
(1,0x78616D706C650A,13),
(1,0x78616D706C650A,15),
(1,0x78616D706C650A,16),
(1,0x78616D706C650A,17),
(1,0x78616D706C650A,18),
(1,0x78616D706C650A,19),
(1,0x78616D706C650A,20),
(1,0x78616D706C650A,21),
(1,0x78616D706C650A,22),
(1,0x78616D706C650A,23),
(1,0x78616D706C650A,27),
(1,0x78616D706C650A,28),
(1,0x78616D706C650A,29),
(1,0x78616D706C650A,30),
(1,0x78616D706C650A,31),
(1,0x78616D706C650A,35),
(1,0x78616D706C650A,36),
(1,0x78616D706C650A,40),
(1,0x78616D706C650A,58),
(1,0x78616D706C650A,60),
(1,0x78616D706C650A0A,14),
(1,0x78616D706C650A0A,24),
(1,0x78616D706C650A0A,25),
(1,0x78616D706C650A0A,26),
(1,0x78616D706C650A0A,59),
(1,0x78616D706C650A2B,37),
(1,0x78616D706C650A2B,38),
(1,0x790A62792D6B6579,23),
(1,0x792D6B65790A6279,23),
(1,0x792D6B6579406E6F,23),
(1,0x79406E6F76612E65,23),
(1,0x79686F6C6465720A,27),
(1,0x79686F6C64657220,27),
(1,0x79686F6C64657240,27),
(1,0x7970740A62637279,9),
(1,0x797074406E6F7661,9),
(1,0x7A0A6E757273650A,2),
(1,0x80206E756E657A0A,2),
(1,0x9880206E756E657A,2),
(1,0x9F9880206E756E65,2),
(1,0xF09F9880206E756E,2),
(2,0x0A,32),
(2,0x0A,33),
(2,0x0A66656465726174,33),
(2,0x0A736F6C652D6F77,32),
(2,0x0A736F6C652E6F77,32),
(2,0x2D6F776E6572406E,32),
(2,0x2E38350A736F6C65,32),
(2,0x2E6578616D706C65,32),
(2,0x2E6578616D706C65,33),
(2,0x2E6F776E65722E38,32),
(2,0x350A736F6C652D6F,32),
(2,0x38350A736F6C652D,32),
(2,0x406E6F76612E6578,32),
(2,0x406E6F76612E6578,33),
(2,0x612E6578616D706C,32),
(2,0x612E6578616D706C,33),
(2,0x616D706C650A,32),
(2,0x616D706C650A,33),
(2,0x617465640A666564,33),
(2,0x61746564406E6F76,33),
(2,0x640A666564657261,33),
(2,0x64406E6F76612E65,33),
(2,0x646572617465640A,33),
(2,0x6465726174656440,33),
(2,0x650A,32),
(2,0x650A,33),
(2,0x652D6F776E657240,32),
(2,0x652E6F776E65722E,32),
(2,0x65640A6665646572,33),
(2,0x6564406E6F76612E,33),
(2,0x6564657261746564,33),
(2,0x65720A736F6C652E,32),
(2,0x65722E38350A736F,32),
(2,0x6572406E6F76612E,32),
(2,0x6572617465640A66,33),
(2,0x657261746564406E,33),
(2,0x6578616D706C650A,32),
(2,0x6578616D706C650A,33),
(2,0x6665646572617465,33),
(2,0x6C650A,32),
(2,0x6C650A,33),
(2,0x6C652D6F776E6572,32),
(2,0x6C652E6F776E6572,32),
(2,0x6D706C650A,32),
(2,0x6D706C650A,33),
(2,0x6E65720A736F6C65,32),
(2,0x6E65722E38350A73,32),
(2,0x6E6572406E6F7661,32),
(2,0x6E6F76612E657861,32),
(2,0x6E6F76612E657861,33),
(2,0x6F6C652D6F776E65,32),
(2,0x6F6C652E6F776E65,32),
(2,0x6F76612E6578616D,32),
(2,0x6F76612E6578616D,33),
(2,0x6F776E65720A736F,32),
(2,0x6F776E65722E3835,32),
(2,0x6F776E6572406E6F,32),
(2,0x706C650A,32),
(2,0x706C650A,33),
(2,0x720A736F6C652E6F,32),
(2,0x722E38350A736F6C,32),
(2,0x72406E6F76612E65,32),
(2,0x72617465640A6665,33),
(2,0x7261746564406E6F,33),
(2,0x736F6C652D6F776E,32),
(2,0x736F6C652E6F776E,32),
(2,0x7465640A66656465,33),
(2,0x746564406E6F7661,33),
(2,0x76612E6578616D70,32),
(2,0x76612E6578616D70,33),
(2,0x776E65720A736F6C,32),
(2,0x776E65722E38350A,32),
(2,0x776E6572406E6F76,32),
(2,0x78616D706C650A,32),
(2,0x78616D706C650A,33),
(3,0x0A,34),
(3,0x0A6D6972612D6F77,34),
(3,0x0A6D6972612E6F77,34),
(3,0x2D6F776E6572406E,34),
(3,0x2E33320A6D697261,34),
(3,0x2E6578616D706C65,34),
(3,0x2E6F776E65722E33,34),
(3,0x320A6D6972612D6F,34),
(3,0x33320A6D6972612D,34),
(3,0x406E6F76612E6578,34),
(3,0x612D6F776E657240,34),
(3,0x612E6578616D706C,34),
(3,0x612E6F776E65722E,34),
(3,0x616D706C650A,34),
(3,0x650A,34),
(3,0x65720A6D6972612E,34),
(3,0x65722E33320A6D69,34),
(3,0x6572406E6F76612E,34),
(3,0x6578616D706C650A,34),
(3,0x6972612D6F776E65,34),
(3,0x6972612E6F776E65,34),
(3,0x6C650A,34),
(3,0x6D6972612D6F776E,34),
(3,0x6D6972612E6F776E,34),
(3,0x6D706C650A,34),
(3,0x6E65720A6D697261,34),
(3,0x6E65722E33320A6D,34),
(3,0x6E6572406E6F7661,34),
(3,0x6E6F76612E657861,34),
(3,0x6F76612E6578616D,34),
(3,0x6F776E65720A6D69,34),
(3,0x6F776E65722E3332,34),
(3,0x6F776E6572406E6F,34),
(3,0x706C650A,34),
(3,0x720A6D6972612E6F,34),
(3,0x722E33320A6D6972,34),
(3,0x72406E6F76612E65,34),
(3,0x72612D6F776E6572,34),
(3,0x72612E6F776E6572,34),
(3,0x76612E6578616D70,34),
(3,0x776E65720A6D6972,34),
(3,0x776E65722E33320A,34),
(3,0x776E6572406E6F76,34),
(3,0x78616D706C650A,34),
(4,0x0A,39),
(4,0x0A6C756E612D6F77,39),
(4,0x0A6C756E612E6F77,39),
(4,0x2D6F776E6572406E,39),
(4,0x2E32330A6C756E61,39),
(4,0x2E6578616D706C65,39),
(4,0x2E6F776E65722E32,39),
(4,0x32330A6C756E612D,39),
(4,0x330A6C756E612D6F,39),
(4,0x406E6F76612E6578,39),
(4,0x612D6F776E657240,39),
(4,0x612E6578616D706C,39),
(4,0x612E6F776E65722E,39),
(4,0x616D706C650A,39),
(4,0x650A,39),
(4,0x65720A6C756E612E,39),
(4,0x65722E32330A6C75,39),
(4,0x6572406E6F76612E,39),
(4,0x6578616D706C650A,39),
(4,0x6C650A,39),
(4,0x6C756E612D6F776E,39),
(4,0x6C756E612E6F776E,39),
(4,0x6D706C650A,39),
(4,0x6E612D6F776E6572,39),
(4,0x6E612E6F776E6572,39),
(4,0x6E65720A6C756E61,39),
(4,0x6E65722E32330A6C,39),
(4,0x6E6572406E6F7661,39),
(4,0x6E6F76612E657861,39),
(4,0x6F76612E6578616D,39),
(4,0x6F776E65720A6C75,39),
(4,0x6F776E65722E3233,39),
(4,0x6F776E6572406E6F,39),
(4,0x706C650A,39),
(4,0x720A6C756E612E6F,39),
(4,0x722E32330A6C756E,39),
(4,0x72406E6F76612E65,39),
(4,0x756E612D6F776E65,39),
(4,0x756E612E6F776E65,39),
(4,0x76612E6578616D70,39),
(4,0x776E65720A6C756E,39),
(4,0x776E65722E32330A,39),
(4,0x776E6572406E6F76,39),
(4,0x78616D706C650A,39),
(5,0x0A,41),
(5,0x0A,42),
(5,0x0A,43),
(5,0x0A,44),
(5,0x0A,45),
(5,0x0A,46),
(5,0x0A,47),
(5,0x0A,48),
(5,0x0A,49),
(5,0x0A,50),
(5,0x0A,51),
(5,0x0A,52),
(5,0x0A,53),
(5,0x0A,54),
(5,0x0A,55),
(5,0x0A,56),
(5,0x0A,57),
(5,0x0A676F6E650A676F,57),
(5,0x0A676F6E65406E6F,57),
(5,0x0A68300A6830406E,42),
(5,0x0A6830406E6F7661,42),
(5,0x0A68310A6831406E,43),
(5,0x0A6831300A683130,52),
(5,0x0A683130406E6F76,52),
(5,0x0A6831310A683131,53),
(5,0x0A683131406E6F76,53),
(5,0x0A6831320A683132,54),
(5,0x0A683132406E6F76,54),
(5,0x0A6831330A683133,55),
(5,0x0A683133406E6F76,55),
(5,0x0A6831340A683134,56),
(5,0x0A683134406E6F76,56),
(5,0x0A6831406E6F7661,43),
(5,0x0A68320A6832406E,44),
(5,0x0A6832406E6F7661,44),
(5,0x0A68330A6833406E,45),
(5,0x0A6833406E6F7661,45),
(5,0x0A68340A6834406E,46),
(5,0x0A6834406E6F7661,46),
(5,0x0A68350A6835406E,47),
(5,0x0A6835406E6F7661,47),
(5,0x0A68360A6836406E,48),
(5,0x0A6836406E6F7661,48),
(5,0x0A68370A6837406E,49),
(5,0x0A6837406E6F7661,49),
(5,0x0A68380A6838406E,50),
(5,0x0A6838406E6F7661,50),
(5,0x0A68390A6839406E,51),
(5,0x0A6839406E6F7661,51),
(5,0x0A766567612D6F77,41),
(5,0x0A766567612E6F77,41),
(5,0x2D6F776E6572406E,41),
(5,0x2E33370A76656761,41),
(5,0x2E6578616D706C65,41),
(5,0x2E6578616D706C65,42),
(5,0x2E6578616D706C65,43),
(5,0x2E6578616D706C65,44),
(5,0x2E6578616D706C65,45),
(5,0x2E6578616D706C65,46),
(5,0x2E6578616D706C65,47),
(5,0x2E6578616D706C65,48),
(5,0x2E6578616D706C65,49),
(5,0x2E6578616D706C65,50),
(5,0x2E6578616D706C65,51),
(5,0x2E6578616D706C65,52),
(5,0x2E6578616D706C65,53),
(5,0x2E6578616D706C65,54),
(5,0x2E6578616D706C65,55),
(5,0x2E6578616D706C65,56),
(5,0x2E6578616D706C65,57),
(5,0x2E6F776E65722E33,41),
(5,0x300A6830406E6F76,42),
(5,0x300A683130406E6F,52),
(5,0x30406E6F76612E65,42),
(5,0x30406E6F76612E65,52),
(5,0x310A683131406E6F,53),
(5,0x310A6831406E6F76,43),
(5,0x31300A683130406E,52),
(5,0x3130406E6F76612E,52),
(5,0x31310A683131406E,53),
(5,0x3131406E6F76612E,53),
(5,0x31320A683132406E,54),
(5,0x3132406E6F76612E,54),
(5,0x31330A683133406E,55),
(5,0x3133406E6F76612E,55),
(5,0x31340A683134406E,56),
(5,0x3134406E6F76612E,56),
(5,0x31406E6F76612E65,43),
(5,0x31406E6F76612E65,53),
(5,0x320A683132406E6F,54),
(5,0x320A6832406E6F76,44),
(5,0x32406E6F76612E65,44),
(5,0x32406E6F76612E65,54),
(5,0x330A683133406E6F,55),
(5,0x330A6833406E6F76,45),
(5,0x33370A766567612D,41),
(5,0x33406E6F76612E65,45),
(5,0x33406E6F76612E65,55),
(5,0x340A683134406E6F,56),
(5,0x340A6834406E6F76,46),
(5,0x34406E6F76612E65,46),
(5,0x34406E6F76612E65,56),
(5,0x350A6835406E6F76,47),
(5,0x35406E6F76612E65,47),
(5,0x360A6836406E6F76,48),
(5,0x36406E6F76612E65,48),
(5,0x370A6837406E6F76,49),
(5,0x370A766567612D6F,41),
(5,0x37406E6F76612E65,49),
(5,0x380A6838406E6F76,50),
(5,0x38406E6F76612E65,50),
(5,0x390A6839406E6F76,51),
(5,0x39406E6F76612E65,51),
(5,0x406E6F76612E6578,41),
(5,0x406E6F76612E6578,42),
(5,0x406E6F76612E6578,43),
(5,0x406E6F76612E6578,44),
(5,0x406E6F76612E6578,45),
(5,0x406E6F76612E6578,46),
(5,0x406E6F76612E6578,47),
(5,0x406E6F76612E6578,48),
(5,0x406E6F76612E6578,49),
(5,0x406E6F76612E6578,50),
(5,0x406E6F76612E6578,51),
(5,0x406E6F76612E6578,52),
(5,0x406E6F76612E6578,53),
(5,0x406E6F76612E6578,54),
(5,0x406E6F76612E6578,55),
(5,0x406E6F76612E6578,56),
(5,0x406E6F76612E6578,57),
(5,0x612D6F776E657240,41),
(5,0x612E6578616D706C,41),
(5,0x612E6578616D706C,42),
(5,0x612E6578616D706C,43),
(5,0x612E6578616D706C,44),
(5,0x612E6578616D706C,45),
(5,0x612E6578616D706C,46),
(5,0x612E6578616D706C,47),
(5,0x612E6578616D706C,48),
(5,0x612E6578616D706C,49),
(5,0x612E6578616D706C,50),
(5,0x612E6578616D706C,51),
(5,0x612E6578616D706C,52),
(5,0x612E6578616D706C,53),
(5,0x612E6578616D706C,54),
(5,0x612E6578616D706C,55),
(5,0x612E6578616D706C,56),
(5,0x612E6578616D706C,57),
(5,0x612E6F776E65722E,41),
(5,0x616D706C650A,41),
(5,0x616D706C650A,42),
(5,0x616D706C650A,43),
(5,0x616D706C650A,44),
(5,0x616D706C650A,45),
(5,0x616D706C650A,46),
(5,0x616D706C650A,47),
(5,0x616D706C650A,48),
(5,0x616D706C650A,49),
(5,0x616D706C650A,50),
(5,0x616D706C650A,51),
(5,0x616D706C650A,52),
(5,0x616D706C650A,53),
(5,0x616D706C650A,54),
(5,0x616D706C650A,55),
(5,0x616D706C650A,56),
(5,0x616D706C650A,57),
(5,0x650A,41),
(5,0x650A,42),
(5,0x650A,43),
(5,0x650A,44),
(5,0x650A,45),
(5,0x650A,46),
(5,0x650A,47),
(5,0x650A,48),
(5,0x650A,49),
(5,0x650A,50),
(5,0x650A,51),
(5,0x650A,52),
(5,0x650A,53),
(5,0x650A,54),
(5,0x650A,55),
(5,0x650A,56),
(5,0x650A,57),
(5,0x650A676F6E650A67,57),
(5,0x650A676F6E65406E,57),
(5,0x65406E6F76612E65,57),
(5,0x6567612D6F776E65,41),
(5,0x6567612E6F776E65,41),
(5,0x65720A766567612E,41),
(5,0x65722E33370A7665,41),
(5,0x6572406E6F76612E,41),
(5,0x6578616D706C650A,41),
(5,0x6578616D706C650A,42),
(5,0x6578616D706C650A,43),
(5,0x6578616D706C650A,44),
(5,0x6578616D706C650A,45),
(5,0x6578616D706C650A,46),
(5,0x6578616D706C650A,47),
(5,0x6578616D706C650A,48),
(5,0x6578616D706C650A,49),
(5,0x6578616D706C650A,50),
(5,0x6578616D706C650A,51),
(5,0x6578616D706C650A,52),
(5,0x6578616D706C650A,53),
(5,0x6578616D706C650A,54),
(5,0x6578616D706C650A,55),
(5,0x6578616D706C650A,56),
(5,0x6578616D706C650A,57),
(5,0x67612D6F776E6572,41),
(5,0x67612E6F776E6572,41),
(5,0x676F6E650A676F6E,57),
(5,0x676F6E65406E6F76,57),
(5,0x680A68300A683040,42),
(5,0x680A68310A683140,43),
(5,0x680A6831300A6831,52),
(5,0x680A6831310A6831,53),
(5,0x680A6831320A6831,54),
(5,0x680A6831330A6831,55),
(5,0x680A6831340A6831,56),
(5,0x680A68320A683240,44),
(5,0x680A68330A683340,45),
(5,0x680A68340A683440,46),
(5,0x680A68350A683540,47),
(5,0x680A68360A683640,48),
(5,0x680A68370A683740,49),
(5,0x680A68380A683840,50),
(5,0x680A68390A683940,51),
(5,0x68300A6830406E6F,42),
(5,0x6830406E6F76612E,42),
(5,0x68310A6831406E6F,43),
(5,0x6831300A68313040,52),
(5,0x683130406E6F7661,52),
(5,0x6831310A68313140,53),
(5,0x683131406E6F7661,53),
(5,0x6831320A68313240,54),
(5,0x683132406E6F7661,54),
(5,0x6831330A68313340,55),
(5,0x683133406E6F7661,55),
(5,0x6831340A68313440,56),
(5,0x683134406E6F7661,56),
(5,0x6831406E6F76612E,43),
(5,0x68320A6832406E6F,44),
(5,0x6832406E6F76612E,44),
(5,0x68330A6833406E6F,45),
(5,0x6833406E6F76612E,45),
(5,0x68340A6834406E6F,46),
(5,0x6834406E6F76612E,46),
(5,0x68350A6835406E6F,47),
(5,0x6835406E6F76612E,47),
(5,0x68360A6836406E6F,48),
(5,0x6836406E6F76612E,48),
(5,0x68370A6837406E6F,49),
(5,0x6837406E6F76612E,49),
(5,0x68380A6838406E6F,50),
(5,0x6838406E6F76612E,50),
(5,0x68390A6839406E6F,51),
(5,0x6839406E6F76612E,51),
(5,0x6C650A,41),
(5,0x6C650A,42),
(5,0x6C650A,43),
(5,0x6C650A,44),
(5,0x6C650A,45),
(5,0x6C650A,46),
(5,0x6C650A,47),
(5,0x6C650A,48),
(5,0x6C650A,49),
(5,0x6C650A,50),
(5,0x6C650A,51),
(5,0x6C650A,52),
(5,0x6C650A,53),
(5,0x6C650A,54),
(5,0x6C650A,55),
(5,0x6C650A,56),
(5,0x6C650A,57),
(5,0x6D706C650A,41),
(5,0x6D706C650A,42),
(5,0x6D706C650A,43),
(5,0x6D706C650A,44),
(5,0x6D706C650A,45),
(5,0x6D706C650A,46),
(5,0x6D706C650A,47),
(5,0x6D706C650A,48),
(5,0x6D706C650A,49),
(5,0x6D706C650A,50),
(5,0x6D706C650A,51),
(5,0x6D706C650A,52),
(5,0x6D706C650A,53),
(5,0x6D706C650A,54),
(5,0x6D706C650A,55),
(5,0x6D706C650A,56),
(5,0x6D706C650A,57),
(5,0x6E650A676F6E650A,57),
(5,0x6E650A676F6E6540,57),
(5,0x6E65406E6F76612E,57),
(5,0x6E65720A76656761,41),
(5,0x6E65722E33370A76,41),
(5,0x6E6572406E6F7661,41),
(5,0x6E6F76612E657861,41),
(5,0x6E6F76612E657861,42),
(5,0x6E6F76612E657861,43),
(5,0x6E6F76612E657861,44),
(5,0x6E6F76612E657861,45),
(5,0x6E6F76612E657861,46),
(5,0x6E6F76612E657861,47),
(5,0x6E6F76612E657861,48),
(5,0x6E6F76612E657861,49),
(5,0x6E6F76612E657861,50),
(5,0x6E6F76612E657861,51),
(5,0x6E6F76612E657861,52),
(5,0x6E6F76612E657861,53),
(5,0x6E6F76612E657861,54),
(5,0x6E6F76612E657861,55),
(5,0x6E6F76612E657861,56),
(5,0x6E6F76612E657861,57),
(5,0x6F6E650A676F6E65,57),
(5,0x6F6E65406E6F7661,57),
(5,0x6F76612E6578616D,41),
(5,0x6F76612E6578616D,42),
(5,0x6F76612E6578616D,43),
(5,0x6F76612E6578616D,44),
(5,0x6F76612E6578616D,45),
(5,0x6F76612E6578616D,46),
(5,0x6F76612E6578616D,47),
(5,0x6F76612E6578616D,48),
(5,0x6F76612E6578616D,49),
(5,0x6F76612E6578616D,50),
(5,0x6F76612E6578616D,51),
(5,0x6F76612E6578616D,52),
(5,0x6F76612E6578616D,53),
(5,0x6F76612E6578616D,54),
(5,0x6F76612E6578616D,55),
(5,0x6F76612E6578616D,56),
(5,0x6F76612E6578616D,57),
(5,0x6F776E65720A7665,41),
(5,0x6F776E65722E3337,41),
(5,0x6F776E6572406E6F,41),
(5,0x706C650A,41),
(5,0x706C650A,42),
(5,0x706C650A,43),
(5,0x706C650A,44),
(5,0x706C650A,45),
(5,0x706C650A,46),
(5,0x706C650A,47),
(5,0x706C650A,48),
(5,0x706C650A,49),
(5,0x706C650A,50),
(5,0x706C650A,51),
(5,0x706C650A,52),
(5,0x706C650A,53),
(5,0x706C650A,54),
(5,0x706C650A,55),
(5,0x706C650A,56),
(5,0x706C650A,57),
(5,0x720A766567612E6F,41),
(5,0x722E33370A766567,41),
(5,0x72406E6F76612E65,41),
(5,0x76612E6578616D70,41),
(5,0x76612E6578616D70,42),
(5,0x76612E6578616D70,43),
(5,0x76612E6578616D70,44),
(5,0x76612E6578616D70,45),
(5,0x76612E6578616D70,46),
(5,0x76612E6578616D70,47),
(5,0x76612E6578616D70,48),
(5,0x76612E6578616D70,49),
(5,0x76612E6578616D70,50),
(5,0x76612E6578616D70,51),
(5,0x76612E6578616D70,52),
(5,0x76612E6578616D70,53),
(5,0x76612E6578616D70,54),
(5,0x76612E6578616D70,55),
(5,0x76612E6578616D70,56),
(5,0x76612E6578616D70,57),
(5,0x766567612D6F776E,41),
(5,0x766567612E6F776E,41),
(5,0x776E65720A766567,41),
(5,0x776E65722E33370A,41),
(5,0x776E6572406E6F76,41),
(5,0x78616D706C650A,41),
(5,0x78616D706C650A,42),
(5,0x78616D706C650A,43),
(5,0x78616D706C650A,44),
(5,0x78616D706C650A,45),
(5,0x78616D706C650A,46),
(5,0x78616D706C650A,47),
(5,0x78616D706C650A,48),
(5,0x78616D706C650A,49),
(5,0x78616D706C650A,50),
(5,0x78616D706C650A,51),
(5,0x78616D706C650A,52),
(5,0x78616D706C650A,53),
(5,0x78616D706C650A,54),
(5,0x78616D706C650A,55),
(5,0x78616D706C650A,56),
(5,0x78616D706C650A,57);
/*!40000 ALTER TABLE `member_suffix` ENABLE KEYS */;

--
-- Table structure for table `member_unit`
--

DROP TABLE IF EXISTS `member_unit`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `member_unit` (
  `member_id` bigint(20) NOT NULL,
  `unit_id` bigint(20) NOT NULL,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `assigned_at` bigint(20) NOT NULL,
  PRIMARY KEY (`member_id`,`unit_id`),
  KEY `unit_id` (`unit_id`),
  CONSTRAINT `member_unit_ibfk_1` FOREIGN KEY (`member_id`) REFERENCES `member` (`id`),
  CONSTRAINT `member_unit_ibfk_2` FOREIGN KEY (`unit_id`) REFERENCES `unit` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `member_unit`
--

/*!40000 ALTER TABLE `member_unit` DISABLE KEYS */;
INSERT INTO `member_unit` VALUES
(2,2,'7ba17b26-af1a-411e-a0ef-2201d62b4d23',1797739592147),
(3,4,'227e7c31-a921-4c7c-b85d-47e7d8d21363',1797739592286),
(4,2,'61820413-1482-45e7-95d2-bc56adaea2cc',1797739592379),
(5,2,'1941c889-032d-49f6-b6d2-b1b3e5f94aae',1797739592467),
(6,2,'dcccb865-9886-4911-a624-889b0b8f00bb',1797739592532),
(7,2,'5ce5d2ed-9692-4b30-9d7a-b7131074e697',1797739592668),
(8,2,'d006c963-8c6e-4e42-8085-2a348f0784d3',1797739592810),
(9,2,'2ff233d5-f14c-4343-acd8-dbb7fa773c55',1797739593270),
(10,2,'dbf89acc-c5fb-4d19-95fe-be233be0ef42',1797739593270),
(12,2,'10b80b91-3392-4e3e-9acb-4c672ad279fc',1797739593624),
(13,2,'a2484718-123f-4501-9f48-e89e4d55744b',1797739593835),
(14,5,'909f4f78-05fe-46a6-b7c9-7c35cc8268f8',1797739594020),
(15,2,'e73ce7de-3510-4d33-9086-ae521e14037d',1797739594133),
(16,2,'e75eb248-1bbb-4ec5-999e-0e43a3baaaf4',1797739594192),
(17,2,'419d3653-4659-4ef9-b05f-f6303c891249',1797739594268),
(19,2,'aa55f770-935c-4913-ab6d-8538ba0a6e7d',1797739594681),
(21,2,'6ebfece4-1c0b-4d5d-9704-177e0bced292',1797739594833),
(22,2,'7a6c8c38-7430-4b08-a677-c783cc41c366',1797739594981),
(24,2,'a1f97b51-76fb-4f66-9156-61932e53dbc8',1797739595624),
(25,2,'aca60c3e-ab72-433b-87bf-2e3cbe0491f2',1797739595648),
(26,2,'c2f7ab2d-ded7-4fc4-8992-ed3e5ccc9744',1797739595665),
(27,2,'674087e4-bb1a-4928-adc9-362621834f4e',1797739595946),
(28,2,'2dda5219-7b8d-4401-8b67-0975a9aad8a4',1797739596629),
(30,2,'6f86fb09-1fda-436b-b33f-76aaea36b1b0',1797739597502),
(31,2,'c2fc54a0-5f6e-4fa6-acb5-105b1db4673c',1797739598602),
(37,2,'c9364782-b7fd-4ae7-bcda-5ea9ab78c8f8',1797739600556),
(37,3,'90993908-b7d3-4776-aa41-a1dfb1fa8adc',1797739600676),
(38,2,'e7eea6ab-a344-4b5c-892f-236ad40d461a',1797739600974),
(58,2,'742cc77c-6431-4c93-9ca9-ec7700060f3a',1797739603717),
(59,2,'f0a93d4a-c641-4eeb-afe6-1d4abaf6671a',1797739603767);
/*!40000 ALTER TABLE `member_unit` ENABLE KEYS */;

--
-- Table structure for table `oidc_code`
--

DROP TABLE IF EXISTS `oidc_code`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_code` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `hash` binary(32) NOT NULL COMMENT 'of the code and the client''s id together',
  `login_id` bigint(20) NOT NULL,
  `redirect_uri` varchar(510) NOT NULL,
  `scopes` int(11) NOT NULL COMMENT 'bits, as in src/core/oidc/scopes.h',
  `nonce` varchar(1000) DEFAULT NULL,
  `challenge` char(43) DEFAULT NULL,
  `expires_at` bigint(20) NOT NULL,
  `grant_uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL COMMENT 'once it is spent',
  PRIMARY KEY (`id`),
  UNIQUE KEY `hash` (`hash`),
  KEY `expires_at` (`expires_at`),
  KEY `login_id` (`login_id`),
  CONSTRAINT `oidc_code_ibfk_1` FOREIGN KEY (`login_id`) REFERENCES `login` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=5 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `oidc_code`
--

/*!40000 ALTER TABLE `oidc_code` DISABLE KEYS */;
INSERT INTO `oidc_code` VALUES
(1,0x63B2DB51536B57A6FCA95F79D5B6A34BD056C72BD61A516A0F820AFD0D2BB2AE,16,'https://client.example/back',21,'once','E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',1797739658019,'fc9bef5d-d0ff-46d6-8a7d-1b892c63e089'),
(2,0xA6E83BA7F70C88EF6353AB9F19E5630841D8C5592462F7E38910EFC54C066310,16,'https://client.example/back',21,'once','E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',1797739658033,NULL),
(3,0x8A939940CC113CB65B95D4F5DD013DBC9DC6916D2070C5E81A7F7BC72507E78C,13,'https://client.example/back',21,'once','E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',1797739658038,'064f4c9c-6c86-47cf-9611-f5dfe680408b'),
(4,0x62B50FE5DB22CDEA8EFD77F2A1ADB07330723A1CEA981B1EED165071152C9338,26,'https://client.example/back',21,'once','E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',1797739668888,'e68ad09c-94af-4068-8e75-9769888bd3b6');
/*!40000 ALTER TABLE `oidc_code` ENABLE KEYS */;

--
-- Table structure for table `oidc_grant`
--

DROP TABLE IF EXISTS `oidc_grant`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_grant` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `session_id` bigint(20) NOT NULL,
  `scopes` int(11) NOT NULL,
  `secret_hash` binary(32) NOT NULL COMMENT 'of the part that all its refresh tokens share',
  `step_hash` binary(32) NOT NULL COMMENT 'of the part that changes, for a public client',
  `stepped_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  KEY `session_id` (`session_id`),
  CONSTRAINT `oidc_grant_ibfk_1` FOREIGN KEY (`session_id`) REFERENCES `oidc_session` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `oidc_grant`
--

/*!40000 ALTER TABLE `oidc_grant` DISABLE KEYS */;
INSERT INTO `oidc_grant` VALUES
(1,'fc9bef5d-d0ff-46d6-8a7d-1b892c63e089',1,21,0x2CAAB9262DCA5E0CA81FDF7AD9A73D07F446C7D3D8EF052E8CA2AF4C86C73B71,0x1550624E2C4F40978362775495E30DCE38070E68E5B97B0507B2C1D5AA963401,1797739598024),
(2,'064f4c9c-6c86-47cf-9611-f5dfe680408b',2,21,0x2BBA9475B4F4325427CE250BD64BB99440470889C2F9B9B169D2736BB8310D48,0x3FB3AA53A2DC610F9ED36527D325CD187EC48E8AC6623F7D978F8F0E5CBE8F82,1797739598087);
/*!40000 ALTER TABLE `oidc_grant` ENABLE KEYS */;

--
-- Table structure for table `oidc_logout_target`
--

DROP TABLE IF EXISTS `oidc_logout_target`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_logout_target` (
  `client_id` varchar(32) NOT NULL,
  `target_id` bigint(20) NOT NULL,
  PRIMARY KEY (`client_id`),
  UNIQUE KEY `target_id` (`target_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `oidc_logout_target`
--

/*!40000 ALTER TABLE `oidc_logout_target` DISABLE KEYS */;
INSERT INTO `oidc_logout_target` VALUES
('jJ7PdJZU5FPKJk4BQutjSW3j',3);
/*!40000 ALTER TABLE `oidc_logout_target` ENABLE KEYS */;

--
-- Table structure for table `oidc_session`
--

DROP TABLE IF EXISTS `oidc_session`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_session` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `sid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `login_id` bigint(20) DEFAULT NULL COMMENT 'NULL ends it',
  `application_id` bigint(20) DEFAULT NULL,
  `account_id` bigint(20) NOT NULL,
  `client_id` varchar(32) NOT NULL,
  `tenant_slug` varchar(64) NOT NULL,
  `member_uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `logout_uri` varchar(500) DEFAULT NULL COMMENT 'as the application last had it',
  `role_codes` mediumtext DEFAULT NULL COMMENT 'those that the client may know of; NULL if it asked for none',
  PRIMARY KEY (`id`),
  UNIQUE KEY `sid` (`sid`),
  UNIQUE KEY `by_login` (`login_id`,`client_id`),
  KEY `account_id` (`account_id`),
  KEY `application_id` (`application_id`),
  CONSTRAINT `oidc_session_ibfk_1` FOREIGN KEY (`login_id`) REFERENCES `login` (`id`) ON DELETE SET NULL,
  CONSTRAINT `oidc_session_ibfk_2` FOREIGN KEY (`application_id`) REFERENCES `application` (`id`) ON DELETE SET NULL
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `oidc_session`
--

/*!40000 ALTER TABLE `oidc_session` DISABLE KEYS */;
INSERT INTO `oidc_session` VALUES
(1,'180125ed-8c76-4077-9623-75c4e9a98371',16,2,31,'jJ7PdJZU5FPKJk4BQutjSW3j','nova','b4564ba8-78ac-4c70-b2c5-e2d047673396','http://127.0.0.1:30343/logout','NURSE WIKI'),
(2,'2b495c16-a169-44d9-8744-d066fe0a1ed1',13,3,28,'K7lTPKOH5vq6sagdQaYGYDWa','nova','756d6c6b-b227-45dc-85b5-c5dd20b99a50',NULL,'NURSE');
/*!40000 ALTER TABLE `oidc_session` ENABLE KEYS */;

--
-- Table structure for table `outbox`
--

DROP TABLE IF EXISTS `outbox`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `outbox` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL COMMENT 'makes the Message-ID',
  `tenant_id` bigint(20) NOT NULL,
  `recipient` varchar(254) NOT NULL,
  `template` varchar(40) NOT NULL,
  `language` varchar(8) NOT NULL,
  `content` blob DEFAULT NULL COMMENT 'the template''s values, encrypted; NULL once sent, cancelled or expired',
  `state` tinyint(4) NOT NULL COMMENT '1 queued, 2 sent, 3 failed, 4 cancelled',
  `attempts` int(11) NOT NULL,
  `is_leased` tinyint(1) NOT NULL DEFAULT 0 COMMENT 'an attempt is running, or its process died',
  `last_error` varchar(300) DEFAULT NULL,
  `due_at` bigint(20) NOT NULL COMMENT 'the next attempt; while one runs, the end of its lease',
  `expires_at` bigint(20) NOT NULL,
  `sent_at` bigint(20) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  `priority` tinyint(4) NOT NULL DEFAULT 2 COMMENT '1 a reset, 2 any other single mail, 3 an import''s',
  `obstacle` tinyint(4) NOT NULL DEFAULT 0 COMMENT 'what blocked the last attempt, as in src/base/delivery.h',
  `can_wait` tinyint(1) NOT NULL DEFAULT 0 COMMENT 'it has no link or password, so a pause postpones its expiry',
  PRIMARY KEY (`id`),
  KEY `by_due` (`state`,`due_at`),
  KEY `by_recipient` (`recipient`),
  KEY `by_tenant` (`tenant_id`,`state`),
  KEY `by_priority` (`state`,`priority`,`due_at`)
) ENGINE=InnoDB AUTO_INCREMENT=43 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `outbox`
--

/*!40000 ALTER TABLE `outbox` DISABLE KEYS */;
INSERT INTO `outbox` VALUES
(1,'246eb1eb-e5c8-4814-a442-b97973e10262',1,'owner@nova.example','password_changed','en',NULL,2,1,0,NULL,1797739622199,1798344361977,1797739562222,1797739561977,2,0,1),
(2,'52d1e0e0-28d2-460c-ad0e-f76f11b79302',1,'generated@nova.example','credentials','en',NULL,2,1,0,NULL,1797739653551,1798344393475,1797739593567,1797739593475,2,0,0),
(3,'75595894-8c7e-4947-835d-0d6fe5b8431e',1,'forgetful@nova.example','password_reset','en',NULL,2,1,0,NULL,1797739653771,1797743193680,1797739593790,1797739593680,1,0,0),
(4,'754f5c06-9cba-4a90-be70-1626469e7f47',1,'totp@nova.example','two_factor_on','en',NULL,2,1,0,NULL,1797739653995,1798344393985,1797739594002,1797739593985,2,0,1),
(5,'8a76189b-1c47-4f00-944c-fd7456540b08',1,'limited-rule@nova.example','invitation','en',NULL,2,1,0,NULL,1797739654416,1798344394361,1797739594429,1797739594361,2,0,0),
(6,'8689bfa0-9a54-4090-a14c-abd1b7ff9c8d',1,'raised@nova.example','invitation','en',NULL,2,1,0,NULL,1797739654633,1798344394449,1797739594639,1797739594449,2,0,0),
(7,'e331c789-43f9-4d1d-956d-0338c0eff1a2',1,'puppet@nova.example','invitation','en',NULL,4,0,0,NULL,1797739594779,1798344394779,NULL,1797739594779,2,0,0),
(8,'67c83329-4ade-42d5-98a5-ce6561e8f390',1,'noticed@nova.example','two_factor_on','en',NULL,2,1,0,NULL,1797739655041,1798344394970,1797739595070,1797739594970,2,0,1),
(9,'25fee16f-3246-4c93-99e6-18aea3073dcb',1,'unproven@nova.example','two_factor_on','en',NULL,2,1,0,NULL,1797739655287,1798344395120,1797739595297,1797739595120,2,0,1),
(10,'c364930e-b806-4a38-ac90-6e54f4155cd2',1,'unproven@nova.example','password_reset','en',NULL,2,1,0,NULL,1797739655279,1797743195130,1797739595287,1797739595130,1,0,0),
(11,'04deada2-6810-4af0-adfb-08ba010cc521',1,'unproven@nova.example','password_changed','en',NULL,2,1,0,NULL,1797739655499,1798344395333,1797739595503,1797739595333,2,0,1),
(12,'4ef86f8b-312a-4706-a114-ea2530bdfb59',1,'by-key@nova.example','invitation','en',NULL,2,1,0,NULL,1797739655503,1798344395455,1797739595511,1797739595455,2,0,0),
(13,'7628b1ee-ced8-4d09-b8d5-7ff5378f31e2',1,'pushed@nova.example','invitation','en',NULL,2,1,0,NULL,1797739655716,1798344395624,1797739595722,1797739595624,2,0,0),
(14,'5eeb4f0b-385e-4154-9b43-323b53a207a7',1,'paused@nova.example','invitation','en',NULL,2,1,0,NULL,1797739655722,1798344395648,1797739595728,1797739595648,2,0,0),
(15,'72060ac7-0a70-4555-876f-bcdfe553f4c9',1,'deleted@nova.example','invitation','en',NULL,2,1,0,NULL,1797739655728,1798344395665,1797739595737,1797739595665,2,0,0),
(16,'616f491a-cc71-4023-96d0-d1e0d540b17b',1,'keyholder@nova.example','passkey_added','en',NULL,2,1,0,NULL,1797739656171,1798344396144,1797739596175,1797739596144,2,0,1),
(17,'c62e4f2f-6666-427f-9306-821c16c738e9',1,'doubted@nova.example','passkey_added','en',NULL,2,1,0,NULL,1797739656786,1798344396776,1797739596789,1797739596776,2,0,1),
(18,'0e284179-f1dc-437d-83b2-c37a7b974302',1,'doubted@nova.example','password_reset','en',NULL,2,1,0,NULL,1797739656990,1797743196788,1797739596999,1797739596788,1,0,0),
(19,'ebaf66b6-a865-4aad-8276-a443c148b1ad',1,'doubted@nova.example','password_changed','en',NULL,2,1,0,NULL,1797739657419,1798344397226,1797739597423,1797739597226,2,0,1),
(20,'43c0d4c5-c270-4ce5-9f02-b5656174b1d2',1,'passwordless@nova.example','invitation','en',NULL,2,1,0,NULL,1797739657423,1798344397271,1797739597431,1797739597271,2,0,0),
(21,'b5c9b462-ef21-4377-b3db-5d5fd9d5f1d8',1,'passwordless@nova.example','passkey_added','en',NULL,2,1,0,NULL,1797739657639,1798344397481,1797739597651,1797739597481,2,0,1),
(22,'344064fc-cce7-424b-b3f3-ae8dc6a2bc92',1,'linked@nova.example','outside_linked','en',NULL,2,1,0,NULL,1797739658897,1798344398686,1797739598903,1797739598686,2,0,1),
(23,'cbce4c59-9db8-4761-a192-d180e95bd3e6',2,'sole-owner@nova.example','password_changed','en',NULL,2,1,0,NULL,1797739658903,1798344398797,1797739598915,1797739598797,2,0,1),
(24,'deab13dc-8e10-4bab-acef-de651ad83021',2,'federated@nova.example','invitation','en',NULL,2,1,0,NULL,1797739658915,1798344398876,1797739598922,1797739598876,2,0,0),
(25,'a53be75e-bcc3-4cec-a9ef-851eef29ebde',2,'federated@nova.example','outside_linked','en',NULL,2,1,0,NULL,1797739659128,1798344398944,1797739599139,1797739598944,2,0,1),
(26,'4984a4fc-e14b-40fb-a6e0-9abf72011705',3,'mira-owner@nova.example','password_changed','en',NULL,2,1,0,NULL,1797739659345,1798344399108,1797739599351,1797739599108,2,0,1),
(27,'57cbb150-bad4-4352-a20a-e37f37b47c5e',3,'mira-owner@nova.example','outside_linked','en',NULL,2,1,0,NULL,1797739659351,1798344399268,1797739599357,1797739599268,2,0,1),
(28,'aab5b1fe-212d-4865-9b15-98f9625cf674',1,'staff-mailed@nova.example','invitation','en',NULL,2,1,0,NULL,1797739659858,1798344399668,1797739599872,1797739599668,2,0,0),
(29,'1bed4c75-38f0-4609-917f-76242fd8f19d',1,'staff-shown@nova.example','invitation','en',NULL,2,1,0,NULL,1797739660076,1798344399921,1797739600079,1797739599921,2,0,0),
(30,'5479ace6-6680-4e34-842f-c34cd6c694a2',1,'team@nova.example','invitation','en',NULL,2,1,0,NULL,1797739660079,1798344399944,1797739600091,1797739599944,2,0,0),
(31,'fb4678be-9fdb-4b22-963e-b88ff84ad425',1,'withdrawn@nova.example','invitation','en',NULL,2,1,0,NULL,1797739660292,1798344400116,1797739600310,1797739600116,2,0,0),
(32,'32f17b72-9f23-44d9-bd2a-41f4da42ad4c',1,'branch-admin@nova.example','invitation','en',NULL,2,1,0,NULL,1797739660511,1798344400333,1797739600513,1797739600333,2,0,0),
(33,'c00b8d0d-8298-48cf-bfe5-14a71e43390a',1,'rule@nova.example','invitation','en',NULL,2,1,0,NULL,1797739660714,1798344400680,1797739600723,1797739600680,2,0,0),
(34,'ed336faf-6749-4266-a569-723cfcaaca16',1,'outsider@nova.example','invitation','en',NULL,2,1,0,NULL,1797739660928,1798344400811,1797739600948,1797739600811,2,0,0),
(35,'3cb1b0d1-9ed3-41bc-8ec8-10f30f3b6f3b',4,'luna-owner@nova.example','password_changed','es',NULL,2,1,0,NULL,1797739661364,1798344401077,1797739601373,1797739601077,2,0,1),
(36,'f414a52a-a763-4708-8201-e38974b9382d',1,'luna-owner@nova.example','invitation','en',NULL,2,1,0,NULL,1797739661373,1798344401184,1797739601377,1797739601184,2,0,0),
(37,'cb066ebf-8c0b-4b8b-bc9e-929fd44b6876',5,'vega-owner@nova.example','password_changed','en',NULL,2,1,0,NULL,1797739662000,1798344401925,1797739602003,1797739601925,2,0,1),
(38,'71f08b3e-a652-4b09-b33f-f6471487c9e7',5,'vega-owner@nova.example','outside_linked','en',NULL,2,1,0,NULL,1797739662418,1798344402366,1797739602431,1797739602366,2,0,1),
(39,'59fbffb8-5661-47cb-af1f-1a9aa59f9892',1,'queued@nova.example','credentials','en',0x03CA8730C036787AE41969D2068F7EB4BBC905C8B84D5C54B663D5A8BC496BFF22A4BCF9C9B48B4A75F0F1D11A92BE3A134864B205AF341D489B68582786A176A58ADFAE386B2E3AC0FDB1B8B985099BB8CD91715F0206559AD731A510F5D64C87FCF06723F3466A5FEBF60C3DD53EC27B02BE177D0744214E831EC3433E0A272D7B216F1A8647F1F044B3CAF0E3BE7F2E76BCBD582E30792E2C63918B617F896166327A1707E08D502AA580B5AD501C6411F8C9A250C6A0376F00C28F5352FD9C3ED4562B131F39DA4F7E6110AC5ADDA2C1629A3FF5E67ED77CCD897FCDAC539B31830C2D9374C3EC5A692FEE8688D7D1CA9030608589A6E0A523CE392734CA541CD50C64EA66F44EBF59DD61890930103C0CCA1F5BCA9C68D20D232338342008DD97B155EAAF5EFFFE46F861F1F86B595D4A70DECFD5758FE4FB4A749E9B5B1E15E2FEA0326BCE99586A62E4DF3E,1,1,0,'Failed to connect to 127.0.0.1 port 25767 after 0 ms: Couldn\'t connect to server',1797739609433,1798344409313,NULL,1797739609313,2,1,0),
(40,'4181d80b-94f2-458b-8f95-faee92b3128b',5,'vega-invitee@nova.example','invitation','en',0x0300490F412F1BD4A535B1E7FF74A9857EEDE483EAC60C662662B20D381933DC82AC24397D725591114C3166FFF8E356B96E353D755023385BA7F0A7C3CFFC30C76EA9AFCF6C47BA1EC9AD2561BA39B1428342FA411068FDC23C6758D2ED2D0E3A7F321E49780B766F98C8AC159B64B22EB6857EECDCBA7CF3630C3726047FF48C2B062DBB9C53C5ED5475DE525E9BAF0632124238AE3B1238B58FD6E9A00C963734EEAA436A6D93DF2EFEF1183C010306C9CE64924F9E9D1861B392C376836EA9B8B8D6B3218944C1D1C213E94EA20491707160369715F0B4BA9A34707493D5AB0D254BA7B263B1463D8196B54C965E70BC25EF68DB9904E719D6A1D7C4984B777863DEAD8D983B8E0F37FECE9BC2DFB7AB24D7D96B0845B3633CA7721AF79FA95CFCDE5F4AEDDD23CCCDA4476E5890817707676DB4B5421227,1,0,0,NULL,1797739609473,1800331609473,NULL,1797739609473,2,0,0),
(41,'6d7c96e0-5b39-42aa-8bfe-344e03d2c9c7',1,'rehired@nova.example','password_reset','en',0x03958863FD6DA2D75A7BF8193D110B43E98FB394A6EF2DFF48A11385A3394FA94389A3B2B5AD6AB33CAD9F8B522A9D88FC964BF6F07B01771C22BFBD4F01D1A85318072122A4D86BBFA481CECA58E5E9194E3F68431B7DAEDE11BD6922904C7A27BD4D3E93A4533D503594A964EF8FB91D453921F6435A0B40EEE2FE4B7D101D233C173197806701CAFC7B961CAF79B08A6966CB5342213ABAF9BBD13297152701DFCD59DC47F8AE3216D6522F41BE11F58DBD16F4F1755C875A918AD332B2B22FDB455608BE156ACD253E5B5C6C6E21F3D3AAE0EA1A577626627B4A9D060135DB20641C1DB0CAD5F360C6AF6A2B8B4C0C8194D6FE2DFB21B4F5D591D4ABD8F3F2A812EBE33749846E46FE75C308E2F116A88BB2B0D37CC1C2257AB4741065465B13398696D1AC545A40324624C0B971FB2D9934CD6D0A5E2955FDB59B7D496FD86C75A3E4FEE6AF37EA817FE669303B0B2ECF190439F699C06C80151203A619D0268D15A20B70CDB33B695A3F15123D587714073BEC24A60C8F856AE3D809AA5D,1,0,0,NULL,1797739609487,1797743209487,NULL,1797739609487,1,0,0),
(42,'95cba8f1-71da-4094-813d-1a7a1df84622',1,'noticed@nova.example','two_factor_off','en',0x0308E00D8F6CE8B945281DFCE93FDE41AAC53BDADAF02DC673E4156DA8C32720CD6120430CE73474426E54F83C230ED4B56D5CA25892038446F82124840802E994758CA5DEBD0B2A4C30AA60EAA0470F21128330BF2E9CDAE18BCC94B959FED95EB406DB87B50EDE211D8DD946CEF37AE2918BF74046D7BBCAEFE4E803FC153DD5F942FDD41EC550631525B07B2B0E630D3CBD014D694AB70E89DB2DCEFB3C3C16614B3E0BE64911AA649AC76D72F05DCC52D406B25175ADFB5AA7049A8777B5403F1A9352B3F1FDFC0EF3791BC509C230F485BC89C32991C69DD1D1D9D5449BDBDDC332B6679131A83A855AA40E5BD56177D4E4E8972F7D936CBADAFE062587BB97A5388F9C2CC34F95D88BE746C4FD974E0996906709565A9C53530DCE1B118197,1,0,0,NULL,1797739609538,1798344409538,NULL,1797739609538,2,0,1);
/*!40000 ALTER TABLE `outbox` ENABLE KEYS */;

--
-- Table structure for table `overview_tally`
--

DROP TABLE IF EXISTS `overview_tally`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `overview_tally` (
  `tenant_id` bigint(20) NOT NULL,
  `path` varchar(400) CHARACTER SET ascii COLLATE ascii_bin NOT NULL COMMENT 'empty for the tenant',
  `kind` tinyint(4) NOT NULL COMMENT 'as in src/store/overview.h',
  `subject` bigint(20) NOT NULL COMMENT 'the start of a month, or a member',
  `members` bigint(20) NOT NULL,
  `counted_at` bigint(20) NOT NULL,
  PRIMARY KEY (`tenant_id`,`path`,`kind`,`subject`),
  CONSTRAINT `overview_tally_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `overview_tally`
--

/*!40000 ALTER TABLE `overview_tally` DISABLE KEYS */;
INSERT INTO `overview_tally` VALUES
(1,'',1,1767222000000,0,1797739608248),
(1,'',1,1769900400000,0,1797739608248),
(1,'',1,1772319600000,0,1797739608248),
(1,'',1,1774994400000,0,1797739608248),
(1,'',1,1777586400000,0,1797739608248),
(1,'',1,1780264800000,0,1797739608248),
(1,'',1,1782856800000,0,1797739608248),
(1,'',1,1785535200000,0,1797739608248),
(1,'',1,1788213600000,0,1797739608248),
(1,'',1,1790805600000,0,1797739608248),
(1,'',1,1793487600000,0,1797739608248),
(1,'',1,1796079600000,27,1797739608248),
(1,'',2,1767222000000,0,1797739608248),
(1,'',2,1769900400000,0,1797739608248),
(1,'',2,1772319600000,0,1797739608248),
(1,'',2,1774994400000,0,1797739608248),
(1,'',2,1777586400000,0,1797739608248),
(1,'',2,1780264800000,0,1797739608248),
(1,'',2,1782856800000,0,1797739608248),
(1,'',2,1785535200000,0,1797739608248),
(1,'',2,1788213600000,0,1797739608248),
(1,'',2,1790805600000,0,1797739608248),
(1,'',2,1793487600000,0,1797739608248),
(1,'',2,1796079600000,3,1797739608248),
(1,'',5,0,0,1797739608248),
(1,'',6,0,3,1797739608248),
(1,'',6,1,0,1797739608248),
(1,'',6,17,0,1797739608248),
(1,'',6,19,0,1797739608248),
(1,'R1/',1,1767222000000,0,1797739608248),
(1,'R1/',1,1769900400000,0,1797739608248),
(1,'R1/',1,1772319600000,0,1797739608248),
(1,'R1/',1,1774994400000,0,1797739608248),
(1,'R1/',1,1777586400000,0,1797739608248),
(1,'R1/',1,1780264800000,0,1797739608248),
(1,'R1/',1,1782856800000,0,1797739608248),
(1,'R1/',1,1785535200000,0,1797739608248),
(1,'R1/',1,1788213600000,0,1797739608248),
(1,'R1/',1,1790805600000,0,1797739608248),
(1,'R1/',1,1793487600000,0,1797739608248),
(1,'R1/',1,1796079600000,22,1797739608248),
(1,'R1/',2,1767222000000,0,1797739608248),
(1,'R1/',2,1769900400000,0,1797739608248),
(1,'R1/',2,1772319600000,0,1797739608248),
(1,'R1/',2,1774994400000,0,1797739608248),
(1,'R1/',2,1777586400000,0,1797739608248),
(1,'R1/',2,1780264800000,0,1797739608248),
(1,'R1/',2,1782856800000,0,1797739608248),
(1,'R1/',2,1785535200000,0,1797739608248),
(1,'R1/',2,1788213600000,0,1797739608248),
(1,'R1/',2,1790805600000,0,1797739608248),
(1,'R1/',2,1793487600000,0,1797739608248),
(1,'R1/',2,1796079600000,3,1797739608248),
(1,'R1/',5,0,0,1797739608248),
(1,'R1/',6,0,2,1797739608248),
(1,'R1/',6,17,0,1797739608248),
(1,'R1/',6,19,0,1797739608248),
(1,'R1/M2/',1,1767222000000,0,1797739608248),
(1,'R1/M2/',1,1769900400000,0,1797739608248),
(1,'R1/M2/',1,1772319600000,0,1797739608248),
(1,'R1/M2/',1,1774994400000,0,1797739608248),
(1,'R1/M2/',1,1777586400000,0,1797739608248),
(1,'R1/M2/',1,1780264800000,0,1797739608248),
(1,'R1/M2/',1,1782856800000,0,1797739608248),
(1,'R1/M2/',1,1785535200000,0,1797739608248),
(1,'R1/M2/',1,1788213600000,0,1797739608248),
(1,'R1/M2/',1,1790805600000,0,1797739608248),
(1,'R1/M2/',1,1793487600000,0,1797739608248),
(1,'R1/M2/',1,1796079600000,21,1797739608248),
(1,'R1/M2/',2,1767222000000,0,1797739608248),
(1,'R1/M2/',2,1769900400000,0,1797739608248),
(1,'R1/M2/',2,1772319600000,0,1797739608248),
(1,'R1/M2/',2,1774994400000,0,1797739608248),
(1,'R1/M2/',2,1777586400000,0,1797739608248),
(1,'R1/M2/',2,1780264800000,0,1797739608248),
(1,'R1/M2/',2,1782856800000,0,1797739608248),
(1,'R1/M2/',2,1785535200000,0,1797739608248),
(1,'R1/M2/',2,1788213600000,0,1797739608248),
(1,'R1/M2/',2,1790805600000,0,1797739608248),
(1,'R1/M2/',2,1793487600000,0,1797739608248),
(1,'R1/M2/',2,1796079600000,3,1797739608248),
(1,'R1/M2/',5,0,0,1797739608248),
(1,'R1/M2/',6,0,2,1797739608248),
(1,'R1/M2/',6,17,0,1797739608248),
(1,'R1/M2/',6,19,0,1797739608248);
/*!40000 ALTER TABLE `overview_tally` ENABLE KEYS */;

--
-- Table structure for table `passkey`
--

DROP TABLE IF EXISTS `passkey`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `passkey` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `account_id` bigint(20) NOT NULL,
  `name` varchar(100) NOT NULL,
  `rp_id` varchar(255) NOT NULL COMMENT 'the host name that it was made for',
  `credential_id` varbinary(1023) NOT NULL,
  `user_handle` varbinary(64) NOT NULL,
  `public_key` varbinary(2048) NOT NULL COMMENT 'a COSE key',
  `sign_count` bigint(20) NOT NULL,
  `transports` varchar(100) NOT NULL COMMENT 'separated by spaces',
  `is_synced` tinyint(1) NOT NULL,
  `proven_for` binary(32) DEFAULT NULL COMMENT 'the hash of the proven address whose reader is known to hold it',
  `needs_password` tinyint(1) NOT NULL COMMENT 'not shown since a password was generated',
  `created_at` bigint(20) NOT NULL,
  `used_at` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  UNIQUE KEY `credential_id` (`credential_id`),
  KEY `account_id` (`account_id`),
  CONSTRAINT `passkey_ibfk_1` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `passkey`
--

/*!40000 ALTER TABLE `passkey` DISABLE KEYS */;
INSERT INTO `passkey` VALUES
(1,'a373e9ff-e918-4e93-beb4-510a5d12eb5e',28,'Laptop','staff.example',0x7917EA6761AFD68B5F6B219D3A5431177083F36182E1CB683F2B8247DE6B9486,0x5DEB1B277BE72F5393BCB2909C3165CD7DA7126F7AAFE69AD15F44AB461A9395,0xA5010203262001215900206182E245E7FF5FE93091456412FE31E54A087BBBBAF9491B960A38CF3DC4EC652259002061FBF11FB1859804C704662AB3A921F5CD3F3F76A7535C3895C6C7EDB9B6F8E7,6,'usb',0,NULL,0,1797739596144,1797739596151),
(2,'0a9f4a10-1c45-433d-86d0-9649643b4bf1',29,'Laptop','staff.example',0x7D34F8A976496EDE7FB2D10FE9EA9696D002268842E8CECEF046EAAF0F7D2C25,0xCAC28145ED69321D553C558208B3340CE79408D37223C7A93A846EEBDC8E5328,0xA401030339010020590100AA269AA44C04806E7480495073B5522E028EABDA8078DFFD562CF1213A7B84EE8C1E10E6EB18E6239D1EFBA6985CE97950536F3382E59C5D6F1B4AD6D59B197EF72070D5F48BD635967B210B2921C711A7657D1DBE34E791FAEB848311A4D8A6031148DE021A015D002D8CB9524E8B7A9DAFE37F814C1117C16496212DE41A12C7B24274CCEAAEB99E32FA0714A2D9AD89B8F989A8D96C0516E8AA5BCC9391D54B13CDE9187EDE7EBAC926A9F4D8995F61793E36BB5EA596EC33CC7DE07AF9A2CA115F926E9BD054EAC8C0FD508E8EFBFC53D45E370A262D816567A915E9CF759D42EB9D54A3C716252138F4477D719182B94E9215A1A2389954A2FD7947ACCB21590003010001,0,'usb',1,NULL,1,1797739596776,NULL),
(3,'1722656e-7645-4af7-98c2-5efdff4a942c',30,'Phone','staff.example',0xBF9948F8CEE366FFC41116B61C544D0B49CF8D45BD6434E31A8B2E96009F23E0,0x25D164D3FF1E97D5ED3B9B3E23DA14E2E048975AB5B925C66FD374ADE4B73706,0xA401010327200621590020F58AE8D7B950D826D950027286EF8DEB81E71C76C8D6EDAE898F9E8D43C0EEF9,0,'usb',1,0xF5290417BD14E84BFE3DD81F45745CBA3E31AA854B1BCD9574D7CDC8CE7CBD09,0,1797739597481,1797739597481);
/*!40000 ALTER TABLE `passkey` ENABLE KEYS */;

--
-- Table structure for table `password_reset`
--

DROP TABLE IF EXISTS `password_reset`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `password_reset` (
  `account_id` bigint(20) NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `token_hash` binary(32) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`account_id`),
  UNIQUE KEY `token_hash` (`token_hash`),
  CONSTRAINT `password_reset_ibfk_1` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `password_reset`
--

/*!40000 ALTER TABLE `password_reset` DISABLE KEYS */;
INSERT INTO `password_reset` VALUES
(13,1,0xFAD2DE01D1395A602B8449939DBCC3B3CECBA06C9BAD848EA96CF06AB27218A2,1797743193680),
(17,1,0xADF28DC5B9DA1140974CE8FDEAC95D3C1693F7BA5669592C27F26B0CDC42B3AD,1797743209487);
/*!40000 ALTER TABLE `password_reset` ENABLE KEYS */;

--
-- Table structure for table `permission`
--

DROP TABLE IF EXISTS `permission`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `permission` (
  `tenant_id` bigint(20) NOT NULL,
  `name` varchar(100) NOT NULL,
  `description` varchar(255) NOT NULL,
  PRIMARY KEY (`tenant_id`,`name`),
  CONSTRAINT `permission_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `permission`
--

/*!40000 ALTER TABLE `permission` DISABLE KEYS */;
INSERT INTO `permission` VALUES
(1,'wiki:read','Read the wiki');
/*!40000 ALTER TABLE `permission` ENABLE KEYS */;

--
-- Table structure for table `professional`
--

DROP TABLE IF EXISTS `professional`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `professional` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `tenant_id` bigint(20) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=8 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `professional`
--

/*!40000 ALTER TABLE `professional` DISABLE KEYS */;
INSERT INTO `professional` VALUES
(1,1,1797739594792),
(2,1,1797739595757),
(3,1,1797739597481),
(4,2,1797739598944),
(5,1,1797739600556),
(6,1,1797739600974),
(7,1,1797739601432);
/*!40000 ALTER TABLE `professional` ENABLE KEYS */;

--
-- Table structure for table `recovery_code`
--

DROP TABLE IF EXISTS `recovery_code`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `recovery_code` (
  `account_id` bigint(20) NOT NULL,
  `hash` binary(32) NOT NULL,
  PRIMARY KEY (`account_id`,`hash`),
  CONSTRAINT `recovery_code_ibfk_1` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `recovery_code`
--

/*!40000 ALTER TABLE `recovery_code` DISABLE KEYS */;
INSERT INTO `recovery_code` VALUES
(14,0x046F9EDF5B4C88DAC0A5461B676110D8BF9A859D6C97C1C1BB57D00816F06C9B),
(14,0x298B629238674F21FE68EDD143CF9379CCBB0AFBE8349B1115B3A603A1099332),
(14,0x45A13609CCB1DD962CCC6798AA7959DCB62527F20BCCCC10FA3E3B275FA0DAB4),
(14,0x4D39270572FFBD6189842FDCBD833AFDD6F0786280D46CC1CBE87FC896DC5399),
(14,0x6F2AB5C0361876BF540CC47B84B504643AA86A39B4BB9C75F21EA5B77540CDE3),
(14,0x8C7295FFAC64C1407ECDE7B83FA375780408B87910786E27556F9DFDBAE65A67),
(14,0x97AD3BE02DE462A91E44C917709E93A0C68B96F4E25D2EAD29A2EF4CC938AAEC),
(14,0xCAAE343D4BB88CFD8FB1B33757E17BFECE2739FAD512740565E93DBABE6B2899),
(14,0xDE070B17A21A44233AE0004C974F392F4A0C527E4684A3CAB00C9C99364A51A0),
(14,0xF3DCE93D5C75ABE21B501FB81E99340D982DDBD9BC87CED2103AAA6E6E66D103),
(23,0x27188DF79A20236236E55BD09283B8D80D5F998EA3806799C655292B340AF30C),
(23,0x30FB76A3503967D0617C42D20A0AE0E1948B1662BA72E8E12608D0EA66695C44),
(23,0x44446D64EB054CA726D33D3BBBBE1EB407D4E258390782BB4EAE844D39A88157),
(23,0x6BAEF23F622369CFCA392426C0433B1D722547ED835E86941C79B07D55250A6E),
(23,0x6E10AD18EE2D4AAF98694EF7678ACBC2D29F292BD2251052C55A32CDF1985043),
(23,0x8C6A0255B9E2AD825E548E5832CEF10F5DF1F63AD225C6D9577B01D985E77FA0),
(23,0x916E31242C582A48BAA8BD9BCE3929939C4C39F31838BC3F3B78FCF5273739B2),
(23,0x9CF2BBA0F2EBE866D0CA865E8B661D58861AEC6D5720A37ABBE32FFE903CB8A4),
(23,0xEDBC068FA22B7ADECCF08338740D10B7D473DACC4FE357A68CFAB0EDFEDEFAED),
(23,0xFEE02EEB5A98BC0C85824B2303A0282EC7F86CDE641AC05FE6B0A76F89B182A2);
/*!40000 ALTER TABLE `recovery_code` ENABLE KEYS */;

--
-- Table structure for table `refresh_token`
--

DROP TABLE IF EXISTS `refresh_token`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `refresh_token` (
  `hash` binary(32) NOT NULL,
  `login_id` bigint(20) NOT NULL,
  `used_at` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`hash`),
  KEY `used_at` (`used_at`),
  KEY `login_id` (`login_id`),
  CONSTRAINT `refresh_token_ibfk_1` FOREIGN KEY (`login_id`) REFERENCES `login` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `refresh_token`
--

/*!40000 ALTER TABLE `refresh_token` DISABLE KEYS */;
INSERT INTO `refresh_token` VALUES
(0x02CFF2C20332F565FED7293E07E62DF8926E811860966F4D0A7D0785ACD3C75F,27,NULL),
(0x05998C74E9FE6F7217B2766FC85D087B2085A9535618CA6D1FA343E72D2F3CA9,20,NULL),
(0x138400A24F394ADAC0A2611D0DC1A4260A79950F982482DDB30BF77F19388E91,17,NULL),
(0x2D5765E85EF710298874313BD179EE0D68E60544CAA7554F71E5EAB7556E6234,18,NULL),
(0x2F7C3CBC2A9A4BB27B63CAD950D405F252BE2014721AB98E211EE4CFD24A4897,1,NULL),
(0x350AA44D756DF395976EFEC18FE41C56ED2B02581903BE8BC065F112FDC944E1,9,NULL),
(0x394D763562CA847FC0B443D5D34C44DACF86A5A65CFDF29251A32F10C1518944,24,1797739601786),
(0x3BB9BD8233C11E1129680BB850BDE8FAA087604BC03384C66AE3384A45EBF21D,21,NULL),
(0x435BF5E62EA1E6A9C1CC6780334D53103E8FF162905304E2A0065BD2ADABC55A,19,NULL),
(0x61BA30CEF281F5BA4758DCDA1C494DA129B84DD6A6176C2429955A6B5335AF43,16,NULL),
(0x63161ACE533B46E6948EC2E3E7BBA5092E086A540882CCE60B1354D7614454D9,11,NULL),
(0x67DCAC836031B3ED956ABE2ECBE3EA0B8533E6C47A80FB0576015C3B53B39CF6,23,NULL),
(0x69532103E9E151011C771C15664256FBFD681193F5ECF9D28E7779FFCA6CB46F,24,NULL),
(0x73C08EE5F914C1512A87C78D2D1887545036552F4B53ED70E9F9B2B7C645FF50,25,NULL),
(0x7B0C393347F66CAE40CE464CACC5F58EB75276AD870133F2E7AB38FC3A893FA7,26,NULL),
(0x8268B9E3A523B709554B1E92841C141C2FF49B48AE1D0D65CA2F55BDF9160DBB,15,NULL),
(0x890CB371B91DC69AEE6606FFAACA234C0A97A935EA696444134C6A303C18EEE4,14,NULL),
(0x89D29264A710EC6A72CE33C081800076866056EDD757E95E5DB1BE7F0837F90F,7,NULL),
(0xA6147A783C87FE6F7E61C27CB4605889501478E27EB363206CA5060E0428BD11,2,NULL),
(0xA94FE52BBFCB92A1255D27C7224F83D953D9D30B48F9B0583B0B8D2022AD5D2B,10,NULL),
(0xB2A2EBE8AEFFE73F65B33B4C5268369205B4EA3008CFE93FDA5C19831DE39328,12,NULL),
(0xB6E1325CBCFBDFBC94051855C9A00BF2659676F82000E2A886E63BCD98249874,22,NULL),
(0xBD9EA0C2A6ADB6E8EB6353377C6555DF1095BB0FDE2EBFCD43AE883E79BC0D43,29,NULL),
(0xC3CDEBCEBFD1D209C4C67FAB45AB80855AD637C836CA7E807A815C3982D645B7,13,NULL),
(0xC6D2200263798913DAFD799C18E72A7BDD19F750B9921AE33BB40850612AC16A,8,NULL),
(0xD1F1CF0F63BAFFA3AFD699BA06BFF433B3D56AA21B90518BE90C4A35BCC602A6,6,NULL),
(0xDFEFE7AABBD3CF631FFFB44874967CA712EE44778E0DACFBA418CB20CF26AC88,28,NULL),
(0xE5D352836396710092371B5A15B819FC84F6AA4492863A4312D556F40A3430A3,4,NULL),
(0xFDD89DBC3A68FF75E897B1C73774F2377AB36FED8A3DA5F75BFA13DCFA4E27FB,5,NULL);
/*!40000 ALTER TABLE `refresh_token` ENABLE KEYS */;

--
-- Table structure for table `role`
--

DROP TABLE IF EXISTS `role`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `role` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `code` varchar(64) NOT NULL COMMENT 'upper case',
  `name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
  `category` tinyint(4) NOT NULL COMMENT '1 executive, 2 medical, 3 administrative, 4 operational, 5 volunteer',
  `description` varchar(2000) NOT NULL,
  `permissions` varchar(50500) CHARACTER SET ascii COLLATE ascii_bin NOT NULL COMMENT 'separated by spaces',
  `is_system` tinyint(1) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `updated_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  UNIQUE KEY `by_code` (`tenant_id`,`code`),
  CONSTRAINT `role_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=20 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `role`
--

/*!40000 ALTER TABLE `role` DISABLE KEYS */;
INSERT INTO `role` VALUES
(1,'2baea78f-8ded-46df-92fa-c024c2f91ec8',1,'SYS_CENTER_ADMIN','People administrator',3,'Manages the people and units in their scope.','audit:view centers:create centers:update centers:view roles:view staff:assign_roles staff:manage staff:view',1,1797739561867,1797739561867),
(2,'802b39f4-1565-43e3-b42f-4136b7c5abaa',1,'SYS_DIRECTORY_READER','Directory reader',3,'Looks up the people and units in their scope.','centers:view roles:view staff:view',1,1797739561867,1797739561867),
(3,'e5c7baf8-2c28-427d-8db8-bbaf34c4b70a',1,'SYS_AUDITOR','Audit reader',3,'Reads and exports the audit log of their scope.','audit:export audit:view centers:view roles:view staff:view',1,1797739561867,1797739561867),
(4,'eb9446ad-7e14-4144-9fff-55497c86ee08',1,'NURSE','Nurse',2,'','donors:view',0,1797739592140,1797739592140),
(5,'46eb92f9-2757-4ab3-8d81-f6c666ca9214',1,'LEAD','Lead',2,'','staff:view',0,1797739592144,1797739592144),
(6,'f51f83b7-8c67-4fee-8e27-e0578b7c36eb',1,'SALES_EMEA','Sales émea',0,'','',0,1797739595873,1797739595873),
(7,'7b6006ef-fb4f-4b36-ab71-32756d0ee923',1,'WIKI','Reader',0,'','wiki:read',0,1797739597499,1797739597499),
(8,'7135aa20-e327-45a6-a566-a261bbf8a821',2,'SYS_CENTER_ADMIN','People administrator',3,'Manages the people and units in their scope.','audit:view centers:create centers:update centers:view roles:view staff:assign_roles staff:manage staff:view',1,1797739598715,1797739598715),
(9,'d7176c83-9377-4940-94c7-be07a350be29',2,'SYS_DIRECTORY_READER','Directory reader',3,'Looks up the people and units in their scope.','centers:view roles:view staff:view',1,1797739598715,1797739598715),
(10,'9d76b1dd-d16b-4a3f-b3ae-bfb77a456b22',2,'SYS_AUDITOR','Audit reader',3,'Reads and exports the audit log of their scope.','audit:export audit:view centers:view roles:view staff:view',1,1797739598715,1797739598715),
(11,'e74fdc3e-574d-4bdc-bca3-ee642ec3bdb6',3,'SYS_CENTER_ADMIN','People administrator',3,'Manages the people and units in their scope.','audit:view centers:create centers:update centers:view roles:view staff:assign_roles staff:manage staff:view',1,1797739598997,1797739598997),
(12,'36b4168d-6ba8-44a5-b5d3-69b821706b6d',3,'SYS_DIRECTORY_READER','Directory reader',3,'Looks up the people and units in their scope.','centers:view roles:view staff:view',1,1797739598997,1797739598997),
(13,'78b560de-e163-41dd-a4da-cb01eaa298b6',3,'SYS_AUDITOR','Audit reader',3,'Reads and exports the audit log of their scope.','audit:export audit:view centers:view roles:view staff:view',1,1797739598997,1797739598997),
(14,'5b0d5a42-8fb5-44d4-ad83-f367bd294792',4,'SYS_CENTER_ADMIN','People administrator',3,'Manages the people and units in their scope.','audit:view centers:create centers:update centers:view roles:view staff:assign_roles staff:manage staff:view',1,1797739600997,1797739600997),
(15,'123494c6-7dc0-40ba-af6d-55c7b5043b78',4,'SYS_DIRECTORY_READER','Directory reader',3,'Looks up the people and units in their scope.','centers:view roles:view staff:view',1,1797739600997,1797739600997),
(16,'1db1f0d1-734a-4492-abbd-8984255b8f5e',4,'SYS_AUDITOR','Audit reader',3,'Reads and exports the audit log of their scope.','audit:export audit:view centers:view roles:view staff:view',1,1797739600997,1797739600997),
(17,'73b8a87e-16d0-42f7-9933-24d698a141c7',5,'SYS_CENTER_ADMIN','People administrator',3,'Manages the people and units in their scope.','audit:view centers:create centers:update centers:view roles:view staff:assign_roles staff:manage staff:view',1,1797739601826,1797739601826),
(18,'5c5c00d9-e62f-436a-93aa-b5f4b1e6ce55',5,'SYS_DIRECTORY_READER','Directory reader',3,'Looks up the people and units in their scope.','centers:view roles:view staff:view',1,1797739601826,1797739601826),
(19,'5ea26959-c124-48b4-a3e8-6144775b8bbb',5,'SYS_AUDITOR','Audit reader',3,'Reads and exports the audit log of their scope.','audit:export audit:view centers:view roles:view staff:view',1,1797739601826,1797739601826);
/*!40000 ALTER TABLE `role` ENABLE KEYS */;

--
-- Table structure for table `role_grant`
--

DROP TABLE IF EXISTS `role_grant`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `role_grant` (
  `member_id` bigint(20) NOT NULL,
  `role_id` bigint(20) NOT NULL,
  `expires_at` bigint(20) DEFAULT NULL,
  `granted_at` bigint(20) NOT NULL,
  `announced_expiry` bigint(20) DEFAULT NULL COMMENT 'expires_at, once an event has told of it',
  PRIMARY KEY (`member_id`,`role_id`),
  KEY `by_role` (`role_id`,`member_id`),
  KEY `by_expiry` (`expires_at`,`role_id`),
  CONSTRAINT `role_grant_ibfk_1` FOREIGN KEY (`member_id`) REFERENCES `member` (`id`),
  CONSTRAINT `role_grant_ibfk_2` FOREIGN KEY (`role_id`) REFERENCES `role` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `role_grant`
--

/*!40000 ALTER TABLE `role_grant` DISABLE KEYS */;
INSERT INTO `role_grant` VALUES
(2,4,NULL,1797739592231,NULL),
(2,5,4086539999999,1797739592275,NULL),
(4,4,NULL,1797739592438,NULL),
(5,4,NULL,1797739592517,NULL),
(8,4,NULL,1797739592872,NULL),
(10,4,NULL,1797739593270,NULL),
(12,4,NULL,1797739593676,NULL),
(13,4,NULL,1797739593871,NULL),
(14,4,NULL,1797739594052,NULL),
(15,4,NULL,1797739594174,NULL),
(17,4,NULL,1797739594313,NULL),
(19,4,NULL,1797739594721,NULL),
(21,4,NULL,1797739594884,NULL),
(22,4,NULL,1797739595032,NULL),
(24,6,NULL,1797739595873,NULL),
(25,6,NULL,1797739595873,NULL),
(27,4,NULL,1797739595996,NULL),
(28,4,NULL,1797739596700,NULL),
(30,4,NULL,1797739597540,NULL),
(30,7,NULL,1797739597546,NULL),
(31,4,NULL,1797739598673,NULL),
(58,4,NULL,1797739603753,NULL),
(59,4,NULL,1797739603799,NULL),
(59,5,1797739606000,1797739603826,1797739606000);
/*!40000 ALTER TABLE `role_grant` ENABLE KEYS */;

--
-- Table structure for table `schema_migration`
--

DROP TABLE IF EXISTS `schema_migration`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `schema_migration` (
  `version` int(11) NOT NULL,
  `checksum` char(64) CHARACTER SET ascii COLLATE ascii_general_ci NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `schema_migration`
--

/*!40000 ALTER TABLE `schema_migration` DISABLE KEYS */;
INSERT INTO `schema_migration` VALUES
(1,'704be12f9c64344ec722f784cf68482a4f2a5870b623145a559155024cc2f634',1797739559756),
(2,'052668eef578c485c46bb71794b044a3e0d19d21340535537c5fcd23f2382708',1797739559813),
(3,'61066d24fcdef3033ba46d3ceff51aec437a477f0c16e2423159f593b807c0cf',1797739559929),
(4,'9d3b007aceccf40a3bede4e8b3c7317940c4a8540eb0d157988fdffc1dffad16',1797739559998),
(5,'b6e6f83595db706b1ad985a908b27805ab836643a79dfbc5f818c2ebe4401158',1797739560024),
(6,'5302b28cecd0b9a4e9aee34ffeff8308ed79fd28ed5d87621e2abffd9ec4b092',1797739560108),
(7,'d1b9fb816aca5375ac71f7235219b386373d3df7dd55bec6a18b813b86c8ed01',1797739560186),
(8,'459fb57c6cadd03fa3f5a23998db00616c2291c59906bfc538b3c89e1eb0c4c5',1797739560267),
(9,'dead708bc404e8072b7d364e1c3fc493288acae8699c3f794d322c1684fb97ab',1797739560388),
(10,'191759c23a0a0f99f269d7b5b915d2e23b9307b03b2ef7b1b4a61f563ee3fe46',1797739560463),
(11,'476af7928b8f2243276a669f14c7533fcc4dcb5bbc50d8bb9fff393eb83b5df8',1797739560499),
(12,'0dc0b373e861a4fe9161c15ca9448bb0e7062e4565e19e6cef50bd8ce682282a',1797739560552),
(13,'e7a746db4f26116fe49818d7deedab8e8533d963227d544cc43552521cbc27bf',1797739560613),
(14,'bb5ca9823ce5ebf13c7f9092c04cd21a3fd66348c52757c920532b795676f144',1797739560799),
(15,'a9a20be83db90b6e83b0c056d3bcafdecc1e2978e0cb9b0d7bbaa9167d879857',1797739560879),
(16,'04ad935e2d112c8476bc66eaf6d1387c6d1a86171423a8535d7f715f0b27ff75',1797739561030),
(17,'88de21e2904e9f6409af8672f6b12b504f70ae1c94314b251fcf44132c55d7f7',1797739561155),
(18,'a65fa1f578030fe321ce5dd89d3527a80c935d4cb65d69f417c345baf326ad75',1797739561207),
(19,'cd0093ed50c954d2c04999b33c0f5a2b8a22d8e8e2e873f02e1f8ca43a0854b5',1797739561263),
(20,'900d4517d3e8bb63d5b04ab867445c697be38364827ed6472f5a57d1c97e971e',1797739561427),
(21,'b69b8447e97274a3f4e0a6614c662c316ee3593a2e3e57157e6973c01ad66f2b',1797739561459),
(22,'7567b9e8f6a7ec07628cd1a547879257e03295b7c1e61380103fc2f5367e23ea',1797739561540);
/*!40000 ALTER TABLE `schema_migration` ENABLE KEYS */;

--
-- Table structure for table `scim_email`
--

DROP TABLE IF EXISTS `scim_email`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `scim_email` (
  `member_id` bigint(20) NOT NULL,
  `email` varchar(254) NOT NULL COMMENT 'in lower case',
  `tenant_id` bigint(20) NOT NULL,
  PRIMARY KEY (`member_id`,`email`),
  KEY `by_email` (`tenant_id`,`email`),
  CONSTRAINT `scim_email_ibfk_1` FOREIGN KEY (`member_id`) REFERENCES `member` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `scim_email`
--

/*!40000 ALTER TABLE `scim_email` DISABLE KEYS */;
INSERT INTO `scim_email` VALUES
(25,'paused@home.example',1),
(25,'paused@nova.example',1),
(24,'pushed@home.example',1),
(24,'pushed@nova.example',1);
/*!40000 ALTER TABLE `scim_email` ENABLE KEYS */;

--
-- Table structure for table `scim_group`
--

DROP TABLE IF EXISTS `scim_group`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `scim_group` (
  `role_id` bigint(20) NOT NULL,
  `display_name` varchar(256) NOT NULL COMMENT 'as sent',
  `external_id` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`role_id`),
  CONSTRAINT `scim_group_ibfk_1` FOREIGN KEY (`role_id`) REFERENCES `role` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `scim_group`
--

/*!40000 ALTER TABLE `scim_group` DISABLE KEYS */;
INSERT INTO `scim_group` VALUES
(6,'Sales émea','ext-group');
/*!40000 ALTER TABLE `scim_group` ENABLE KEYS */;

--
-- Table structure for table `scim_user`
--

DROP TABLE IF EXISTS `scim_user`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `scim_user` (
  `member_id` bigint(20) NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `user_name` varchar(255) DEFAULT NULL COMMENT 'as sent; NULL after a DELETE',
  `user_name_key` varchar(510) DEFAULT NULL COMMENT 'in lower case',
  `external_id` varchar(255) DEFAULT NULL,
  `attributes` text DEFAULT NULL COMMENT 'JSON, as sent',
  `mirrored` text DEFAULT NULL COMMENT 'the member''s own values at that time, one on each line',
  `is_deleted` tinyint(1) NOT NULL,
  `updated_at` bigint(20) NOT NULL,
  `is_known` tinyint(1) NOT NULL DEFAULT 0 COMMENT 'the client had them, under this external id, before they were disabled',
  `is_wanted` tinyint(1) NOT NULL DEFAULT 0 COMMENT 'the last `active` that it sent',
  PRIMARY KEY (`member_id`),
  KEY `by_user_name` (`tenant_id`,`user_name_key`),
  KEY `by_external_id` (`tenant_id`,`external_id`),
  KEY `by_deletion` (`tenant_id`,`is_deleted`),
  CONSTRAINT `scim_user_ibfk_1` FOREIGN KEY (`member_id`) REFERENCES `member` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `scim_user`
--

/*!40000 ALTER TABLE `scim_user` DISABLE KEYS */;
INSERT INTO `scim_user` VALUES
(24,1,'Pushed@Corp.example','pushed@corp.example','ext-pushed','{\"name\":{\"familyName\":\"Scim\",\"givenName\":\"Pushed\"},\"nickName\":\"Ñ\",\"title\":\"Clerk\",\"emails\":[{\"value\":\"pushed@nova.example\",\"type\":\"work\",\"primary\":true},{\"value\":\"pushed@home.example\",\"type\":\"home\"}],\"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User\":{\"costCenter\":\"4130\",\"department\":\"ROMA\"}}','pushed@nova.example\nPushed\nScim\n\nClerk\n\n\ned22d5f9-d325-48a6-8c71-54ad046e2b6e\n',0,1797739595624,1,1),
(25,1,'Paused@Corp.example','paused@corp.example','ext-paused','{\"name\":{\"familyName\":\"Scim\",\"givenName\":\"Paused\"},\"nickName\":\"Ñ\",\"title\":\"Clerk\",\"emails\":[{\"value\":\"paused@nova.example\",\"type\":\"work\",\"primary\":true},{\"value\":\"paused@home.example\",\"type\":\"home\"}],\"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User\":{\"costCenter\":\"4130\",\"department\":\"ROMA\"}}','paused@nova.example\nPaused\nScim\n\nClerk\n\n\ned22d5f9-d325-48a6-8c71-54ad046e2b6e\n',0,1797739595893,1,0),
(26,1,NULL,NULL,NULL,NULL,NULL,1,1797739595898,0,0);
/*!40000 ALTER TABLE `scim_user` ENABLE KEYS */;

--
-- Table structure for table `signing_key`
--

DROP TABLE IF EXISTS `signing_key`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `signing_key` (
  `id` bigint(20) NOT NULL COMMENT 'one more than the last, so that two makers collide',
  `kid` varchar(40) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `modulus` varbinary(512) NOT NULL,
  `private_key` varbinary(3000) NOT NULL COMMENT 'encrypted',
  `created_at` bigint(20) NOT NULL,
  `signs_from` bigint(20) NOT NULL,
  `signs_until` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `kid` (`kid`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `signing_key`
--

/*!40000 ALTER TABLE `signing_key` DISABLE KEYS */;
INSERT INTO `signing_key` VALUES
(1,'staffd-ceb83c7342407603',0xBCF195599D48003E1F3B76D8B2660624D1BA6CB6629FB9D4FD0E8DC42395B98E85732D14DFDC7E3D4279A496980C88E95E29683C14A05658C4533580C856DEF68DCF30378550AA3BD888AA904DB7B636482214D10846E466AD7BEF0ED756A330D3897D6B72FC203F59E17CC3A1959F38C421CA2A6881BD9831AD524557F9C85470830407CA6C03950AC78753A4925010349C151E0602BCC59CB2B0AAD14FFD9C749AE56D26AAF1D52A2CF9C9B47B553504BC01D73BDF2334DA4E416E97232FFEBC44484C704D6AFC03B953A5C3E0EED0A926AF4AD8DE462D8F34EF3BD6F3C7CF889EAA3B500F8C4EE8DB32FF9D44D7B596A769E869058379EF69C57EF0D940CB,0x026B00D44DE8E471BE4247376A7B67770E171327D13C886BE9737D8014BB529E31C82DB18C96DAA25741DAA7A806BC9CB16D4B5DB287DF902F853D4D1F5AA31EF4B797250AAAEFAA22E74E2339B519AC3E338C8793D7EF5E93E726EF778483C5E267DF36EEBC2B906D2F7B3110279452F1CA8F1544D480A3ABD050AF5B06220024304BEA7499AF58BE2944316E94FC96A26FA9B52EB2EE5F773146CB6660EDDDE4E26823AB4895F7057052AF065CB798949A8E4912C3E52896B30AEE85F1A11E9AA66C8EF7CB970AC8DDD230A2EBB29E926AD098509978230F82134091A7D16B4F0C333AFEBE013727E9D40366A92607A1D039D776A134DBECCD5B70C5A68B4EF4D13CCBF0AF6561C623D79F9CE1BA33FCF9FD10B6E5872C34643051D715489954081E95F891DB9E59571C0E9291E92BCBB05F33AD0B62D6C7D9C5BFCE054C5EE4308EB9088F601154C10237D3E1313E06019E02CAC8948984F592D84CF0B2E3B896156A7781B2C6EB69780FC3BDE3D5E77916EEB88070E87E3A408C9B7DDF7292A294E15DB9997016B14EA1D9FE116FDB3C02C861BC84592FE809ACE62DC2C62BD1BC900AE20B673D14A689000BF485573EC67B52E4D61A95BEA9BB2BDBD5583B653B9C8624F14C36B37C0F8E3E3769F903A8C0C6FADDB9549FDE605278C60EA23048E62F5935B819E1BE41E73E0CAEBA32546538276E825296F9F5DE743C95EA06165C0F9849758130CAFF192D6573681E6DB4C6D48994933F45A9C97A8DF872157606DCBEFB25806139CDB6260A1D519C45AEEF26838143314CF80F1D75F4AFB4818BC69DEA34E80BA75E25A499513FABD790D5758E84478EAEE39649BEE7051398BED4C8C111B4AA8EB5775E435E016AD7472A41FC5D444FE52D7BC590D4FEC70737745EF50A3AAC661EADB9B1433460641A585B19C1BB80BD7312632F28FC0EFB949F49416BEA6D014714E1F7EAE5B28A5B5F86FD7019DA8BA908861CF6A3180242C63336F99B716E53B1C82F1A7C46CB49CDE66BE6F19DBEFD3250EC632582E21B44BD5A0507AF051640D2CF237190DCFEB5CDE5B70015CB7738A0E0F62AAC19BA875D4B491495E97DEE2D8A7595A8ADE391F5C6F5DEC6D2865888799E6EB9B2EF5112C6BC17321FC3D5CA75D9B8F09F5D80C1D03C720433CF97591901572A0BDFB178BCC3554BBBD85DA83275353CFE54CCCCA5DC66EB1A4A1A3BFB2DA8AFE39E459D911A66B61E7E9E46D91999AE3EBB1545FA486022E139405B2D37D67087A1CDCBFA3FF52A849864FA337DD333D86CB756255C8999C01715403CBE6B7DBDA61EC8D04B58DA074073BE9B92380B930E55E28CBCD0E3CE42672C8E877797A2B81EAA1F46598EDE1BD70B73B6EDD946A9D716C5C3901CD0E533B48941D137B8A5C4332F2BE84C97FA34BCE9D3EC624A2D7E9E18A736396858886E25869E1AB2840FE3914E5BAF180CB0EB93E0CB0F75E9D333BA7410E1C13B3BCDC2BE85DF6DA8B69E552D6CC13231A809CAC26DC4CE22FFFA10B3AA2935314477A597DF06A244C15A9F728B17E6F3254720394D90C8445F0FAA568440995E3954B32BC1C55D75D4526035E8937EF8E9E8F687988F2962897C61B238CF5F1D32D1489AD6CBCA8F60716DAE12C22BD260116EB4F46BFA5484FD9ECC4321933FF600BEE26656441C08C21A803B84B1158AA5DC5252ACD91988A889FF55E407FE7712C5F0E7B906E7,1797739597748,0,1797743198105),
(2,'staffd-aea762e0747c75a0',0xA20B4BB8D5121322DBBA7E406E4A0B2EE60489DF97DEA5B28906BFBD9AE4741E20F26E80001E193C3EFF17869BA67F28196F97CC77547E0BE723F77E59B5A6BFAD7C85E3237FA02A7AE8A364F37D12FCDA53D60AA89192511673C26744B5605F147AA491458FFA85F5234AD6A5FFBA33D3514C3E753EF3C838F62D385697723E9AF2A4A86941760B22BA2387985819450FC85BE8C54BE54CAF2D95480BECF80C5612E78FF60C09EBEEE45EC0B7A17C7D829EEE68F10A2C27661ED4FDAF29DA34F70304410FEB9640514647994A2E07959A00AC80E98CDC5D90C8731BFED2329C2D507898B694B779A89758E77B6A9C4A6548B838880592B287F15FDF67A95FC9,0x02097B4F197F2905A0D74F825136D8D2E19A14DAC03B2B1BE14AEB55E4090CBD768DE2FCC7E59D56B052B45E57046E47F6D34732D5913C2152CCB7D582BBC3BE99FE9CB1A1E7A077C7D59D2EC2664EB3E8D41C6FF8A45638B1E7D94A61DB21616FFA813EB602A45234580200D915D5C7DA61A4E2BFAF9BE1478971795757E5D5471B7319F93325FF567E0376C9DA4F1F748F94F3E258B1F91E9DF81E64182AB3FF55A37E5EA8C089416D00192EDDF782E7B3CF598537E70187A70C6B1F1B7A5B8CFBAA9C07F5B90F4E97C02567B91404BAB27A582E7E8F199D1EFDE082D6EABFEF23967093504B33E9FDF1AF5D620634582194A15D662EB191BF94E83B9FD3701AAC0A339210EEF80DF69DCE17C94BCD4AD99AFA4476AB59716FB963F2A4CE9D0FA718980691FFABB499FC9D1DA8F9542964A20FCAE6AC1864B7011462E7547184242CCF3B6A998F6EAF725337056CB90B7B780AAFC80703CB80CC2C61A1E0DFFB783E18E258B80A5F3FEE4272D19CB9A351FFB07F4965D662D0D7AFC75A4D81F68676AE57D8922FD058D22CE216A89F855D0B9F7E9E4127943240315B64B3A0C1EACDDC817D9C7AFCF007C41FA7C8F6F7416FEC29E24D0162B236FCF043881309505EC7DD3E155B4326C3DB6E5E237B66EF1B99D6BC2771BECC50AA8DF2AD567252CFEEECA0ED94F598A3E4BDE4E3B44EDF92A779144C18D69DF7DAB2264454A5E94270AE5337ADF6A0C14BE85BDDBFBA986C652DA03DAFDDFCD0117DBEF2E6E579D4A29E1BA26257FCDDC57E151402C369CA2C6B182ABADF90E67F04440504C3A900FD23DEBB8B356CECE695877D948FB235AB5AC13580445DD7560B81C439AFC843C26649A44FDB7277D25F8000E6F8B531AEC37872DBA5BACF5B95514D237786F57287EE4AB6279A5A3D621ABA399225DAE72870572F843311E98FDFA97FC15AD5C0C5E6CA9BFA7F6AF87303BEB38E7F73757CE4E077570618E0041BCA9D37C2D311FA77C1C9FA98F354D9A371456A9E2631893EAA3FEEEB19CBAC81E5F044FCDC1ECE3A38EC6C762838834B41780C6FFF16AC541B68CF28BB2C32382312879C0EEEB48B5D107BCB2B897FB19F4FECCA5E32D308BCAED6D42E0859D25C51BD3912E696B8B876B62E46D32AB4947E03C51D906D8E4899B908E983393EC1B133BC99A649092EDF15D9B21871B5B0E35BF14F0C178C66CB1C139958548E76142580CE50CAF2058EAE937FB300615742B0E1BBEE3DA05C60C1A03299AAE7D7DAA35848D154EC1AB1A06E49DD1F6C93419FF2891E6B5CAD9ECBEDB41E3CF06EDF0F23C77FE004C0F36262482BCE008816AF5266D4B8E4CF55DDB54E577BCA31120A24751592EB128A5197639DB5DC5C2B3499107FBF31B235820822E92FEE1F8C340D21A07648B798CFDB0CB3315C45FE566521C19FAE25C2AE9A19F7834A0F7F8A698AC0C93C2CB7A0B5982E5D3A9019328D9497B1DCCF1FDAA37BA869543FAAFF9ACA2FE3C7F5C8DAF2019C10EEF3D3D453CC9F47593EB9EDBE9BC50A18908D4600884D369AD735ED60814A7ACFE710E8EFE723DAE4CD7950486D2B03C5F6FF8C76297EA3B8587A4204B4BD9238A169FCE5AE4C5F3394ED22D9770FA246BB1C4851F37C04A37A7CBD9247D7BCFE43B14585B14C4FA5E91205C00733C241F8A44BF524A2B77634FBC7A858A930536149524B17ACF74B3E750760E7AD5D8415564E9C189D,1797739598105,1797743198105,NULL);
/*!40000 ALTER TABLE `signing_key` ENABLE KEYS */;

--
-- Table structure for table `site_code`
--

DROP TABLE IF EXISTS `site_code`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `site_code` (
  `hash` binary(32) NOT NULL COMMENT 'of the code, the site and the browser together',
  `login_id` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`hash`),
  KEY `expires_at` (`expires_at`),
  KEY `login_id` (`login_id`),
  CONSTRAINT `site_code_ibfk_1` FOREIGN KEY (`login_id`) REFERENCES `login` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `site_code`
--

/*!40000 ALTER TABLE `site_code` DISABLE KEYS */;
INSERT INTO `site_code` VALUES
(0x588AB46A34E720220B55F3F161C7B7F1F44BD823D042A3BE258C5D39FDF8BF05,16,1797739657745);
/*!40000 ALTER TABLE `site_code` ENABLE KEYS */;

--
-- Table structure for table `site_return`
--

DROP TABLE IF EXISTS `site_return`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `site_return` (
  `hash` binary(32) NOT NULL,
  `target` blob NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`hash`),
  KEY `expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `site_return`
--

/*!40000 ALTER TABLE `site_return` DISABLE KEYS */;
INSERT INTO `site_return` VALUES
(0x8D0FCDFEEA761F48EC60909B9884AA3E7B71A24381361743F80561A3F7FFEA5F,0x2F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F6661722F,1797743197744);
/*!40000 ALTER TABLE `site_return` ENABLE KEYS */;

--
-- Table structure for table `spent_challenge`
--

DROP TABLE IF EXISTS `spent_challenge`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `spent_challenge` (
  `hash` binary(32) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`hash`),
  KEY `expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `spent_challenge`
--

/*!40000 ALTER TABLE `spent_challenge` DISABLE KEYS */;
INSERT INTO `spent_challenge` VALUES
(0xB1DAD4BC7B8016ADBB913A755BDA948EDBB7BDD7DE5858AA2215D8C3C93F704B,1797743196144),
(0x4E3AD5F88151CEFB181824A9ECD0714579FF069A20E1F1F555B28E67E459477F,1797743196151),
(0x37ACC02DADA9053A569F76FF783C06F93DB76F7589333415F73C4183B62688E0,1797743196776),
(0xB5893E64AF9EB24DD64DA12558F06584A4F32F636FE9CC3B0DE65AC9B1A68FE5,1797743197481);
/*!40000 ALTER TABLE `spent_challenge` ENABLE KEYS */;

--
-- Table structure for table `tenant`
--

DROP TABLE IF EXISTS `tenant`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `tenant` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `slug` varchar(40) NOT NULL,
  `name` varchar(100) NOT NULL,
  `time_zone` varchar(64) NOT NULL,
  `language` varchar(8) NOT NULL,
  `username_prefix` varchar(40) NOT NULL,
  `frontend_url` varchar(500) NOT NULL,
  `allowed_origins` varchar(2000) NOT NULL COMMENT 'separated by spaces',
  `require_two_factor` tinyint(1) NOT NULL,
  `allow_registration` tinyint(1) NOT NULL,
  `audit_reads` tinyint(1) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `links` varchar(2200) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL COMMENT 'KIND=URL, separated by spaces',
  `invitation_days` int(11) DEFAULT NULL,
  `login_hours` int(11) DEFAULT NULL,
  `mail_from` varchar(254) DEFAULT NULL,
  `mail_reply_to` varchar(254) DEFAULT NULL,
  `logo_tag` varchar(16) DEFAULT NULL COMMENT 'changes with the logo',
  `scim_invites` tinyint(1) NOT NULL DEFAULT 1,
  `upstream_name` varchar(100) DEFAULT NULL COMMENT 'NULL if it has no provider',
  `requires_upstream` tinyint(1) NOT NULL DEFAULT 0,
  PRIMARY KEY (`id`),
  UNIQUE KEY `slug` (`slug`)
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `tenant`
--

/*!40000 ALTER TABLE `tenant` DISABLE KEYS */;
INSERT INTO `tenant` VALUES
(1,'nova','Nova','Europe/Rome','en','nova','https://app.nova.example','https://app.nova.example',0,0,0,1797739561867,NULL,NULL,NULL,NULL,NULL,'cfe82242eac1b52b',1,'Nova ID',0),
(2,'sole','Sole','UTC','en','sole','','',0,0,0,1797739598715,NULL,NULL,NULL,NULL,NULL,NULL,1,'Google',1),
(3,'mira','Mira','UTC','en','mira','','',0,0,0,1797739598997,NULL,NULL,NULL,NULL,NULL,NULL,1,'Microsoft',0),
(4,'luna','Luna','UTC','es','luna','','',0,0,0,1797739600997,NULL,NULL,NULL,NULL,NULL,NULL,1,NULL,0),
(5,'vega','Vega','UTC','en','vega','','',0,0,0,1797739601826,'invitation=https://app.vega.example/join',30,12,'staff@vega.example','hr@vega.example',NULL,0,NULL,0);
/*!40000 ALTER TABLE `tenant` ENABLE KEYS */;

--
-- Table structure for table `tenant_guard`
--

DROP TABLE IF EXISTS `tenant_guard`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `tenant_guard` (
  `tenant_id` bigint(20) NOT NULL,
  `revision` bigint(20) NOT NULL DEFAULT 0,
  `personal` bigint(20) NOT NULL DEFAULT 0 COMMENT 'the part of revision that changes to single people account for',
  `counted` bigint(20) NOT NULL DEFAULT 0 COMMENT 'moves with member_count',
  `has_webhooks` tinyint(1) NOT NULL DEFAULT 0,
  PRIMARY KEY (`tenant_id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `tenant_guard`
--

/*!40000 ALTER TABLE `tenant_guard` DISABLE KEYS */;
INSERT INTO `tenant_guard` VALUES
(1,1250299537,1062301066,688974699,1),
(2,45880748,31410531,5901777,0),
(3,54511781,28656832,0,0),
(4,9891424,0,0,0),
(5,108277579,74693561,0,0);
/*!40000 ALTER TABLE `tenant_guard` ENABLE KEYS */;

--
-- Table structure for table `tenant_host`
--

DROP TABLE IF EXISTS `tenant_host`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `tenant_host` (
  `host` varchar(253) NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  PRIMARY KEY (`host`),
  KEY `tenant_id` (`tenant_id`),
  CONSTRAINT `tenant_host_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `tenant_host`
--

/*!40000 ALTER TABLE `tenant_host` DISABLE KEYS */;
INSERT INTO `tenant_host` VALUES
('nova.localhost',1),
('sole.localhost',2),
('mira.localhost',3),
('luna.localhost',4),
('vega.localhost',5);
/*!40000 ALTER TABLE `tenant_host` ENABLE KEYS */;

--
-- Table structure for table `tenant_logo`
--

DROP TABLE IF EXISTS `tenant_logo`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `tenant_logo` (
  `tenant_id` bigint(20) NOT NULL,
  `content` mediumblob NOT NULL,
  PRIMARY KEY (`tenant_id`),
  CONSTRAINT `tenant_logo_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `tenant_logo`
--

/*!40000 ALTER TABLE `tenant_logo` DISABLE KEYS */;
INSERT INTO `tenant_logo` VALUES
(1,0x89504E470D0A1A0A0000000D4948445200000001000000010802000000907753DE0000000C49444154789C6390933B010001620105111BA3210000000049454E44AE426082);
/*!40000 ALTER TABLE `tenant_logo` ENABLE KEYS */;

--
-- Table structure for table `time_zone_rules`
--

DROP TABLE IF EXISTS `time_zone_rules`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `time_zone_rules` (
  `id` tinyint(4) NOT NULL COMMENT 'always 1',
  `version` varchar(16) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `built_at` bigint(20) NOT NULL,
  `checked_up_to` bigint(20) NOT NULL COMMENT 'a member id; 0 between rounds',
  `checked_at` bigint(20) NOT NULL COMMENT 'when the last round ended',
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `time_zone_rules`
--

/*!40000 ALTER TABLE `time_zone_rules` DISABLE KEYS */;
INSERT INTO `time_zone_rules` VALUES
(1,'2025b',1756065323000,0,1797739561587);
/*!40000 ALTER TABLE `time_zone_rules` ENABLE KEYS */;

--
-- Table structure for table `trusted_issuer`
--

DROP TABLE IF EXISTS `trusted_issuer`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `trusted_issuer` (
  `tenant_id` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  `audience` varchar(255) NOT NULL,
  `algorithm` varchar(8) NOT NULL,
  `secret` blob DEFAULT NULL COMMENT 'encrypted',
  `jwks_source` varchar(255) DEFAULT NULL COMMENT 'a URL or a file',
  `jwks` mediumtext DEFAULT NULL,
  `jwks_fetched_at` bigint(20) DEFAULT NULL,
  `jwks_tried_at` bigint(20) NOT NULL DEFAULT 0,
  `clients` text DEFAULT NULL COMMENT 'OAuth client ids, separated by spaces',
  `jwks_fault` varchar(255) DEFAULT NULL COMMENT 'the last fetch failed, or was slow',
  PRIMARY KEY (`tenant_id`),
  KEY `name` (`name`),
  CONSTRAINT `trusted_issuer_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `trusted_issuer`
--

/*!40000 ALTER TABLE `trusted_issuer` DISABLE KEYS */;
INSERT INTO `trusted_issuer` VALUES
(1,'https://issuer.example/auth/v1','authenticated','HS256',0x037A3FDD516688D99FA8D9CCF05E1AB035769FF599E231B5893859FEAF8C93A444479A32FEFF1B5B3CB12C0E0721851FAD0419060FE6AA5DE29D32033C4C96D457FD8A42FA29D3A68C13B6E8D51F3FF2994CBFFFCAD06516D1C0EA095F,NULL,NULL,NULL,0,NULL,NULL),
(5,'https://issuer.example/auth/v1/vega','authenticated','by-key',NULL,'http://127.0.0.1:20024/jwks.json','{\"keys\": [{\"kty\": \"EC\", \"crv\": \"P-256\", \"kid\": \"first\", \"x\": \"fnsDH5BYjXfKBBNDLIEid6xV0YMVSiFkqIGM8GVRSwY\", \"y\": \"0D0duPUJEDSviT5sO5fby-FV5-3uMFvWI5zB6u6dvK0\"}]}',1797739602326,0,'listed',NULL);
/*!40000 ALTER TABLE `trusted_issuer` ENABLE KEYS */;

--
-- Table structure for table `unit`
--

DROP TABLE IF EXISTS `unit`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `unit` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `parent_id` bigint(20) DEFAULT NULL,
  `type` tinyint(4) NOT NULL COMMENT '1 municipal, 2 provincial, 3 regional, 4 national',
  `path` varchar(400) NOT NULL COMMENT 'the type and id of each unit from the top: N1/R5/M9/',
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_as_ci NOT NULL,
  `name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
  `address` varchar(255) DEFAULT NULL,
  `city` varchar(255) DEFAULT NULL,
  `province` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_ai_ci DEFAULT NULL,
  `region` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_uca1400_ai_ci DEFAULT NULL,
  `postal_code` varchar(255) DEFAULT NULL,
  `country` varchar(255) DEFAULT NULL,
  `contact_phone` varchar(32) DEFAULT NULL,
  `contact_email` varchar(254) DEFAULT NULL,
  `website_url` varchar(500) DEFAULT NULL,
  `is_active` tinyint(1) NOT NULL,
  `primary_manager_id` bigint(20) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  `updated_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  UNIQUE KEY `by_code` (`tenant_id`,`code`),
  KEY `by_path` (`tenant_id`,`path`),
  KEY `by_parent` (`parent_id`),
  CONSTRAINT `unit_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `unit`
--

/*!40000 ALTER TABLE `unit` DISABLE KEYS */;
INSERT INTO `unit` VALUES
(1,'c317a23f-5f7f-4884-bf13-922532fc5e0f',1,NULL,3,'R1/','LAZI','Lazio',NULL,'Lazio',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739592100,1797739592100),
(2,'ed22d5f9-d325-48a6-8c71-54ad046e2b6e',1,1,1,'R1/M2/','ROMA','Roma',NULL,'Roma',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,37,1797739592109,1797739592109),
(3,'e7355ca8-7baa-4078-ad1b-e1cecdd286e8',1,1,1,'R1/M3/','TIVO','Tivoli',NULL,'Tivoli',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739592125,1797739592125),
(4,'f144b229-3abf-43ac-8b7a-c23e2db36623',1,NULL,1,'M4/','PALE','Palermo',NULL,'Palermo',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739592136,1797739592136),
(5,'159a0f9a-df40-4a51-a32e-a450e1c3e5ed',1,1,0,'R1/-5/','ARC-001','Archive',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,NULL,1797739594016,1797739594016);
/*!40000 ALTER TABLE `unit` ENABLE KEYS */;

--
-- Table structure for table `upstream`
--

DROP TABLE IF EXISTS `upstream`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `upstream` (
  `tenant_id` bigint(20) NOT NULL,
  `kind` int(11) NOT NULL COMMENT 'as in src/base/provider_rules.h',
  `issuer` varchar(255) NOT NULL,
  `client_id` varchar(255) NOT NULL,
  `secret` varbinary(1100) NOT NULL COMMENT 'encrypted',
  `domains` text NOT NULL COMMENT 'separated by spaces',
  `assumes_two_factors` tinyint(1) NOT NULL,
  `changed_at` bigint(20) NOT NULL,
  `discovery` mediumtext NOT NULL,
  `jwks` mediumtext NOT NULL,
  `fetched_at` bigint(20) NOT NULL,
  PRIMARY KEY (`tenant_id`),
  CONSTRAINT `upstream_ibfk_1` FOREIGN KEY (`tenant_id`) REFERENCES `tenant` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `upstream`
--

/*!40000 ALTER TABLE `upstream` DISABLE KEYS */;
INSERT INTO `upstream` VALUES
(1,0,'http://127.0.0.1:28404/nova','the-client',0x02C8335D41A33A649B8CDECBDDE945CF553AA5AFA114A38E2B305F444C089C8C009162D3FF675C18DEBE,'nova.example',0,1797739598588,'{\"issuer\": \"http://127.0.0.1:28404/nova\", \"authorization_endpoint\": \"http://127.0.0.1:28404/nova/authorize\", \"token_endpoint\": \"http://127.0.0.1:28404/nova/token\", \"jwks_uri\": \"http://127.0.0.1:28404/nova/keys\", \"token_endpoint_auth_methods_supported\": [\"client_secret_post\"], \"authorization_response_iss_parameter_supported\": false}','{\"keys\": [{\"kty\": \"EC\", \"crv\": \"P-256\", \"kid\": \"first\", \"x\": \"8TBO2Aw3DyTZ5mDgRSHruKSQ-AMAH-q4d_idhcHUDpM\", \"y\": \"_1hxKfPiMvaDV0MWsdzKL1wtW4fVGWnERynM8eq-mAc\"}]}',1797739598588),
(2,1,'http://127.0.0.1:28404/basic','the-client',0x024FD689B96200BFE519F0425783B7826F0B57ED43B7C0169E3C3A6ED7A7A79A055A8A62C47AE3319247,'nova.example',1,1797739598918,'{\"issuer\": \"http://127.0.0.1:28404/basic\", \"authorization_endpoint\": \"http://127.0.0.1:28404/basic/authorize\", \"token_endpoint\": \"http://127.0.0.1:28404/basic/token\", \"jwks_uri\": \"http://127.0.0.1:28404/basic/keys\", \"token_endpoint_auth_methods_supported\": [\"client_secret_basic\"], \"authorization_response_iss_parameter_supported\": false}','{\"keys\": [{\"kty\": \"EC\", \"crv\": \"P-256\", \"kid\": \"first\", \"x\": \"8TBO2Aw3DyTZ5mDgRSHruKSQ-AMAH-q4d_idhcHUDpM\", \"y\": \"_1hxKfPiMvaDV0MWsdzKL1wtW4fVGWnERynM8eq-mAc\"}]}',1797739598918),
(3,2,'http://127.0.0.1:28404/11111111-2222-3333-4444-555555555555/v2.0','the-client',0x025382B50FBDA9C97FA5C4E4F9FAE6A71D53A7A4D02BE7F6C1515B6EB1BA2956407009E0A868199D9ECE,'nova.example',0,1797739599238,'{\"issuer\": \"http://127.0.0.1:28404/11111111-2222-3333-4444-555555555555/v2.0\", \"authorization_endpoint\": \"http://127.0.0.1:28404/11111111-2222-3333-4444-555555555555/v2.0/authorize\", \"token_endpoint\": \"http://127.0.0.1:28404/11111111-2222-3333-4444-555555555555/v2.0/token\", \"jwks_uri\": \"http://127.0.0.1:28404/11111111-2222-3333-4444-555555555555/v2.0/keys\", \"token_endpoint_auth_methods_supported\": [\"client_secret_post\"], \"authorization_response_iss_parameter_supported\": false}','{\"keys\": [{\"kty\": \"EC\", \"crv\": \"P-256\", \"kid\": \"first\", \"x\": \"8TBO2Aw3DyTZ5mDgRSHruKSQ-AMAH-q4d_idhcHUDpM\", \"y\": \"_1hxKfPiMvaDV0MWsdzKL1wtW4fVGWnERynM8eq-mAc\"}]}',1797739599238);
/*!40000 ALTER TABLE `upstream` ENABLE KEYS */;

--
-- Table structure for table `upstream_link`
--

DROP TABLE IF EXISTS `upstream_link`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `upstream_link` (
  `member_id` bigint(20) NOT NULL,
  `tenant_id` bigint(20) NOT NULL,
  `issuer` varchar(255) NOT NULL,
  `subject` varchar(255) NOT NULL,
  `label` varchar(254) DEFAULT NULL COMMENT 'what the provider called the account, only to show',
  `way` int(11) NOT NULL COMMENT 'as in src/store/upstreams.h',
  `linked_at` bigint(20) NOT NULL,
  `used_at` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`member_id`),
  UNIQUE KEY `by_subject` (`tenant_id`,`issuer`,`subject`),
  CONSTRAINT `upstream_link_ibfk_1` FOREIGN KEY (`member_id`) REFERENCES `member` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `upstream_link`
--

/*!40000 ALTER TABLE `upstream_link` DISABLE KEYS */;
INSERT INTO `upstream_link` VALUES
(31,1,'http://127.0.0.1:28404/nova','sub-linked','linked@nova.example',4,1797739598686,1797739598686),
(33,2,'http://127.0.0.1:28404/basic','sub-federated','federated@nova.example',4,1797739598944,1797739598944),
(34,3,'http://127.0.0.1:28404/11111111-2222-3333-4444-555555555555/v2.0','0b1ec71d-0000-4000-8000-000000000001','mira-owner@nova.example',4,1797739599268,1797739599268);
/*!40000 ALTER TABLE `upstream_link` ENABLE KEYS */;

--
-- Table structure for table `upstream_trip`
--

DROP TABLE IF EXISTS `upstream_trip`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `upstream_trip` (
  `hash` binary(32) NOT NULL COMMENT 'of the tenant, the state and the browser''s cookie',
  `content` blob NOT NULL COMMENT 'encrypted with a key made from the same',
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`hash`),
  KEY `expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `upstream_trip`
--

/*!40000 ALTER TABLE `upstream_trip` DISABLE KEYS */;
INSERT INTO `upstream_trip` VALUES
(0x178D0B257C811EEEBE2658D67565AA288466F2467A5D6D1F42EA7F5F622A69F2,0xBD8FB77BE97AE28CB6F67CC65A99D340EB62A3CCBED7DCB15F176DED87908BB16B67CD72849323DD49BC973591E020B2CE8113E4AD33299887125319001D3282B738DC6177F766B6D23E39EEBA418FC674A81D0430A4B5519C73D8CFD76D0E7B8B8B93E585676EE59618B80D4C5286EDD688204D83AB07D8089C1090C164727ED767DB7C7965E25C7EBAD78B57AFFF3F392E9FA1DDC0FFA983DF0EDE699D31D7B378D2268EA6938FD7AE1FD609367F29EF8F69BB42BD0B343FF0105CB81ACBCB9B127E7D1F4D91E6E1730352305D50B13E2C675C5A70022B3F0DEFA0792757A9C4EF263B6BFE0FA61FF1B650BB552745470AD8410AE19B7EE7983A51784295F7C4FDE306108E60AB728A732128CD62F16A2DA8A9CB3E113E9EB6C6E1DB24D662FD8FFF4CC1F4E2C20558F83208F22A6284B17E83BB90E854F891E691F46853236D7B4B87A394BB247688FB86A167C4EC3AD7EEA14FA807D75AE4D1EBA6B612CF668FDCEC57BC0F18A89BA4062CB250B230E5D47C5C0713821880AD352C58C7EBFD086127B23D4ABA1F4552CEED15179649618103F6E5C93FDA525DEF010A88E2667827D44B737218422627396826F38421D3F81D830F96AC9DD366CF80D5EF3514B9,1797740499279);
/*!40000 ALTER TABLE `upstream_trip` ENABLE KEYS */;

--
-- Table structure for table `webhook`
--

DROP TABLE IF EXISTS `webhook`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `webhook` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `uuid` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `target_id` bigint(20) NOT NULL,
  `description` varchar(255) NOT NULL,
  `events` int(11) NOT NULL COMMENT 'bits, as in src/store/webhooks.h; 0 for all',
  `secret` varbinary(128) NOT NULL COMMENT 'encrypted',
  `old_secret` varbinary(128) DEFAULT NULL COMMENT 'encrypted',
  `old_secret_ends_at` bigint(20) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uuid` (`uuid`),
  UNIQUE KEY `target_id` (`target_id`),
  CONSTRAINT `webhook_ibfk_1` FOREIGN KEY (`target_id`) REFERENCES `http_target` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `webhook`
--

/*!40000 ALTER TABLE `webhook` DISABLE KEYS */;
INSERT INTO `webhook` VALUES
(1,'1d355851-12ba-4fc1-8e61-d90239e8d2f6',1,'Everything',0,0x0357DE66BCB1C79CB4D535C2EA6A416BF8C775127B6FAC028109BDBA35EC55C4EF885A58284C1BB15DA965AA6B136B149CE9A220E4F832047F48209641,0x03CAA63E9EAFC5C93E1CB02C8EBB40A6CDCBC348D8714C2F1153DAA4A4BC2992BE9A078D88742C1F604D63AAFA703BD61A069ECFE01F856CF731CAF4B5,1797826003823,1797739603811),
(2,'87ab8dee-3a5e-46f4-81e6-1392204a31c5',2,'',256,0x036FB4B614784DFE7DF13CF7F8101B3E8A2898A9B7C675B7DABC9E93562D56AD51E5B0D3F4D7026A6E558E32BCF941326FFCF04A2583077FB91927DA5F,NULL,NULL,1797739603821);
/*!40000 ALTER TABLE `webhook` ENABLE KEYS */;
/*!40103 SET TIME_ZONE=@OLD_TIME_ZONE */;

/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;
/*!40014 SET FOREIGN_KEY_CHECKS=@OLD_FOREIGN_KEY_CHECKS */;
/*!40014 SET UNIQUE_CHECKS=@OLD_UNIQUE_CHECKS */;
/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;
/*!40101 SET CHARACTER_SET_RESULTS=@OLD_CHARACTER_SET_RESULTS */;
/*!40101 SET COLLATION_CONNECTION=@OLD_COLLATION_CONNECTION */;
/*!40111 SET SQL_NOTES=@OLD_SQL_NOTES */;

-- Dump completed on 2026-12-20  4:06:50
